package org.imxicons.imx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.design.DesignObject;
import org.imxicons.design.ReadOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("shared")
class GeometryCasesTest {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void zeroCoordinatesSpoilNeitherTheTrackNorTheSignalOnIt() {
        List<DesignObject> objects = open("zero-coordinates.xml");
        assertEquals(
                List.of(new Point(150_000, 450_000), new Point(150_200, 450_000), new Point(150_500, 450_000)),
                named(objects, "1").lines().get(0));
        assertEquals(0, named(objects, "10").rotation(), 1e-6);
        assertEquals(Optional.empty(), named(objects, "12").point());
        assertEquals(2, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).contains(":7: Track 1: a corner is outside"), warnings.get(0));
        assertTrue(warnings.get(1).contains(":11: Signal 12: it lies outside"), warnings.get(1));
    }

    @Test
    void roundPondsAreRound() {
        List<DesignObject> ponds = open("arcs.xml");
        assertEquals(3, ponds.size());
        ponds.forEach(pond ->
                assertEquals(1256.6, CurvesTest.area(pond.polygons().get(0).outer()), 6));
        assertEquals(List.of(), warnings);
    }

    @Test
    void anOperationalPointShowsAtItsHeart() {
        DesignObject station = named(open("heart-point.xml"), "Lw");
        assertEquals(Optional.of(new Point(155_200, 463_000)), station.point());
        assertEquals("OperationalPointHeart", station.symbol().orElseThrow().name());
    }

    private static DesignObject named(List<DesignObject> objects, String name) {
        return objects.stream()
                .filter(object -> object.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private List<DesignObject> open(String name) {
        Path file = Path.of("../shared/cases/reading", name);
        return Design.open(file, IconLibrary.bundled(), ReadOptions.DEFAULT.withWarnings(warnings::add))
                .defaultSituation()
                .objects();
    }
}
