package org.imxicons.publish.sprite;

import java.util.List;
import java.util.function.DoubleFunction;
import org.imxicons.publish.scene.Scales;

/** MapLibre's zoom levels for the scales of a map, at one latitude, on a screen of 96 pixels to the inch. */
record MapLibreZoom(double latitude) {
    static final double PIXELS_PER_MM = 96 / 25.4;

    /** At the equator and zoom 0. */
    private static final double METRES_PER_PIXEL = 40_075_016.686 / 512;

    double of(double scale) {
        double scaleAtZero = METRES_PER_PIXEL * StrictMath.cos(Math.toRadians(latitude)) * 1000 * PIXELS_PER_MM;
        return rounded(Math.max(0, StrictMath.log(scaleAtZero / scale) / StrictMath.log(2)));
    }

    /** The zoom from which something shows that is to show up to a scale, and at that scale too. */
    double leastFor(int furthestScale) {
        return of(furthestScale * 1.002);
    }

    /** An expression for the pixels of so many units of a symbol. */
    List<Object> pixels(double units) {
        return byUnit(unit -> rounded(units * unit * PIXELS_PER_MM));
    }

    /** An expression for the pixels of a font of so many units. */
    List<Object> font(double units) {
        return byUnit(unit -> rounded(units * Scales.fontUnitMillimetres(unit) * PIXELS_PER_MM));
    }

    /** An expression for a value that follows the millimetres of a unit, which stay between two sizes. */
    List<Object> byUnit(DoubleFunction<Object> value) {
        double perUnit = 1000 * Scales.METRES_PER_UNIT;
        return List.of(
                "interpolate",
                List.of("exponential", 2),
                List.of("zoom"),
                of(perUnit / Scales.SMALLEST_UNIT_MM),
                value.apply(Scales.SMALLEST_UNIT_MM),
                of(perUnit / Scales.LARGEST_UNIT_MM),
                value.apply(Scales.LARGEST_UNIT_MM));
    }

    static double rounded(double number) {
        return Math.round(number * 10_000) / 10_000.0;
    }
}
