package org.imxicons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.imxicons.compose.Paint;
import org.imxicons.design.Design;
import org.imxicons.design.DesignObject;
import org.imxicons.support.Face;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bundled lines and areas. */
class LineCatalogueTest {
    private static final IconLibrary ICONS = IconLibrary.bundled();

    static List<String> versions() {
        return ICONS.versions();
    }

    @ParameterizedTest
    @MethodSource("versions")
    void withinAFamilyNoTwoDifferOnlyInColour(String version) {
        Map<String, String> names = new HashMap<>();
        for (Icon icon : painted(version)) {
            String svg = icon.svg();
            String shapes = svg.substring(svg.indexOf("translate")).replaceAll("#\\p{XDigit}{6}", "");

            assertNull(names.put(icon.family() + shapes, icon.name()), icon.name());
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void eachHasColoursOfItsOwnForADarkMap(String version) {
        for (Icon icon : painted(version)) {
            List<Paint.Stroke> dark = Face.Inner.of(icon).apply("svg_dark").strokes();

            assertNotEquals(paint(icon).strokes(), dark, icon.name());
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void aTracksLookTellsItsInterlockingAndOverheadLine(String version) {
        Map<String, String> wired = Map.of("@isElectrified", "Yes", "Electrification.@voltageClass", "V1500");
        boolean views = version.equals("1.3.0");
        String connection = views ? "TrackFunctionalView" : "RailConnection";
        Paint plain = paint(line(version, connection, Map.of("@hasInterlocking", "Yes")));
        Paint yard = paint(line(version, connection, Map.of("@hasInterlocking", "No")));
        Paint centre = paint(line(version, views ? "TrackPhysicalView" : "Track", Map.of()));

        assertTrue(plain.strokes().get(0).width() >= 2 * yard.strokes().get(0).width());
        assertTrue(yard.strokes().get(0).width() > centre.strokes().get(0).width());
        assertTrue(yard.level() > centre.level());
        assertEquals(1, plain.strokes().size());
        assertEquals(2, paint(line(version, connection, wired)).strokes().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"TrackCircuit", "AxleCounterSection", "Workzone", "FunctionalRoute"})
    void aBandIsOffNamedUnderTheTrackAndDiffersFromItsNeighbour(String path) {
        Icon band = line("12.0.0", path, Map.of());

        assertTrue(paint(band).hidden());
        assertNotNull(paint(band).label());
        assertTrue(
                paint(band).level() < paint(line("12.0.0", "Track", Map.of())).level());
        assertNotEquals(paint(band).strokes(), paint(band.inShade(1)).strokes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"PpcTrack", "PlatformWall"})
    void numbersShowWithoutBeingAskedFor(String path) {
        Paint paint = paint(line("12.0.0", path, Map.of()));

        assertFalse(paint.hidden());
        assertEquals("3a", paint.label().text().in(Map.of("@name", "3a")));
    }

    @Test
    void aPlatformsBandLiesAwayFromTheTrack() {
        Icon wall = line("12.0.0", "PlatformWall", Map.of());

        assertTrue(paint(wall.onSide(Side.RIGHT)).strokes().get(0).offset() > 0);
        assertTrue(paint(wall.onSide(Side.LEFT)).strokes().get(0).offset() < 0);
    }

    @Test
    void whatFilesPutOnTheCentreLineIsDrawnClearOfTheTrack() {
        double track = paint(line("12.0.0", "RailConnection", Map.of()))
                .strokes()
                .get(0)
                .width();
        for (String path : List.of("GuardRail", "AtbNgLoop", "AtbVvInstallation.AtbVvLoop")) {
            for (Paint.Stroke stroke : paint(line("12.0.0", path, Map.of())).strokes()) {
                assertTrue(Math.abs(stroke.offset()) > (track + stroke.width()) / 2, path);
            }
        }
    }

    @Tag("shared")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "alkmaar-1.2.0.xml",
                "every-type-12.0.0.zip",
                "groningen-5.0.0.xml",
                "harlingen-ertms-12.0.0.zip",
                "leeuwarden-1.2.4.xml",
                "leeuwarden-12.0.0.zip"
            })
    void noLineOrAreaOfASampleLacksASymbol(String sample) {
        List<DesignObject> shapes = Design.open(Path.of("../shared/imx/samples", sample), ICONS).situations().stream()
                .flatMap(situation -> Stream.concat(situation.objects().stream(), situation.projectAreas().stream()))
                .filter(object ->
                        !object.lines().isEmpty() || !object.polygons().isEmpty())
                .toList();

        assertTrue(shapes.size() > 50);
        for (DesignObject shape : shapes) {
            assertFalse(shape.icon().orElseThrow().isPlaceholder(), shape.path());
        }
    }

    private static List<Icon> painted(String version) {
        return ICONS.icons(version).stream()
                .filter(icon -> icon.geometry() != Icon.Geometry.POINT && !icon.isPlaceholder())
                .toList();
    }

    private static Icon line(String version, String path, Map<String, String> properties) {
        return ICONS.resolveOrPlaceholder(version, path, properties, Icon.Geometry.LINE);
    }

    private static Paint paint(Icon icon) {
        return Face.Inner.of(icon).apply("svg");
    }
}
