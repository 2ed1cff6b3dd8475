package org.imxicons.imx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
    private static final List<Point> SQUARE =
            List.of(new Point(0, 0), new Point(9, 0), new Point(9, 9), new Point(0, 9), new Point(0, 0));
    private static final List<Point> HOLE = List.of(new Point(1, 1), new Point(2, 1), new Point(2, 2), new Point(1, 1));

    @TempDir
    Path folder;

    @Test
    void aPolygonHasItsHolesAndIsClosed() throws IOException {
        String hole = nest("gml:", "innerBoundaryIs LinearRing coordinates", "1,1 2,1 2,2 1,1");
        String outer = nest("gml:", "outerBoundaryIs LinearRing coordinates", "0,0,5 9,0,5 9,9,5 0,9,5");
        ImxObject bridge =
                read(nest("gml:", "Polygon", outer + hole + hole)).objects().get(0);
        assertEquals(List.of(new Polygon(SQUARE, List.of(HOLE, HOLE))), bridge.polygons());
        assertEquals(List.of(), bridge.lines());
    }

    @Test
    void aMultiGeometryHasAllItsMembers() throws IOException {
        String outer = nest("gml3:", "exterior LinearRing posList", "0 0 9 0 9 9 0 9 0 0");
        String hole = nest("gml3:", "interior Ring curveMember LineString posList", "1 1 2 1 2 2 1 1");
        String members =
                nest("gml3:", "surfaceMember Polygon", outer + hole) + nest("gml3:", "surfaceMember Polygon", outer);
        assertEquals(
                List.of(new Polygon(SQUARE, List.of(HOLE)), new Polygon(SQUARE, List.of())),
                read(nest("gml3:", "MultiSurface", members)).objects().get(0).polygons());
        String member = nest("gml:", "lineStringMember LineString coordinates", "1,1 2,1 2,2 1,1");
        assertEquals(
                List.of(HOLE, HOLE, HOLE),
                read(nest("gml:", "MultiLineString", member.repeat(3)))
                        .objects()
                        .get(0)
                        .lines());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<gml3:LineString><gml3:posList>150000 400000\n150050 400000 150100 400000</gml3:posList></gml3:LineString>",
                "<gml3:LineString><gml3:posList>150000 400000 -1 150100 400000 -1</gml3:posList></gml3:LineString>",
                "<gml3:LineString srsDimension='3'><gml3:posList>150000 400000 1 150100 400000 1</gml3:posList></gml3:LineString>",
                "<gml3:LineString><gml3:posList srsDimension='2'>150000 400000 1 1 150100 400000</gml3:posList></gml3:LineString>",
                "<gml3:LineString><gml3:pos>150000 400000</gml3:pos><gml3:pos>150100 400000 2</gml3:pos></gml3:LineString>"
            })
    void aListOfPositionsHasTwoOrThreeNumbersToAPoint(String gml) throws IOException {
        List<Point> line = read(gml).objects().get(0).lines().get(0);
        assertEquals(
                List.of(new Point(150_000, 400_000), new Point(150_100, 400_000)),
                List.of(line.get(0), line.get(line.size() - 1)));
    }

    @Test
    void aBrokenShapeIsLeftOutWithAWarning() throws IOException {
        Reading ring = read(nest("gml:", "Polygon outerBoundaryIs LinearRing coordinates", "0,0 1,1"));
        assertEquals(List.of(), ring.objects().get(0).polygons());
        assertTrue(ring.warnings()
                .get(0)
                .endsWith("Bridge x: coordinates '0,0 1,1' are not a ring of x,y or x,y,z points"));
        Reading list = read(nest("gml3:", "LineString posList", "1 2 3 4 5"));
        assertEquals(List.of(), list.objects().get(0).lines());
        assertEquals(1, list.warnings().size());
    }

    private static String nest(String prefix, String tags, String content) {
        String[] first = tags.split(" ", 2);
        return "<" + prefix + first[0] + ">" + (first.length > 1 ? nest(prefix, first[1], content) : content) + "</"
                + prefix + first[0] + ">";
    }

    private Reading read(String gml) throws IOException {
        return Reading.of(Files.writeString(
                folder.resolve("a.xml"),
                Designs.situation("<Bridge xmlns:gml3='http://www.opengis.net/gml3' puic='x'>"
                        + nest("", "Location GeographicLocation", gml) + "</Bridge>")));
    }
}
