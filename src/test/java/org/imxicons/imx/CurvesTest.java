package org.imxicons.imx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.IconLibrary;
import org.imxicons.design.ChangeKind;
import org.imxicons.design.CompareOptions;
import org.imxicons.design.Comparison;
import org.imxicons.design.Design;
import org.imxicons.design.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Segments are written as {@code Arc 10 0 0 10 -10 0; ...}, in metres from a place in the middle of the country. */
class CurvesTest {
    private static final double X = 140_000;
    private static final double Y = 455_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Circle 10 0 0 10 -10 0                                   | 314.159
            Circle 10 0 0 -10 0 10                                   | 314.159
            Circle 0.1 0 0 0.1 -0.1 0                                | 0.0314159
            CircleByCenterPoint 0 0 r1000                            | 3141593
            Arc 10 0 -10 0 10 0                                      | 314.159
            Arc 10 0 0 10 -10 0; Arc -10 0 0 -10 10 0                | 314.159
            ArcString 10 0 0 -10 -10 0 0 10 10 0                     | 314.159
            Arc 10 0 -10 0 0 -10; LineStringSegment 0 -10 0 0 10 0   | 235.619
            Arc 10 0 -10 0 0 10; LineStringSegment 0 10 0 0 10 0     | 235.619
            Arc -10 0 0 0.1 10 0; LineStringSegment 10 0 -10 0       | 1.33336
            Arc 0 0 5 0 10 0; LineStringSegment 10 0 10 10 0 0       | 50
            """)
    void aRingOfCurvesHasItsTrueArea(String segments, double area) throws IOException {
        Reading reading = Reading.of(write("a.xml", pond(segments)));
        assertEquals(List.of(), reading.warnings());
        assertEquals(area, area(reading.objects().get(0).polygons().get(0).outer()), 0.005 * area);
    }

    @Test
    void aCurveIsOneLineThatFollowsItsArc() throws IOException {
        List<List<Point>> lines = Reading.of(write("a.xml", curve("LineStringSegment 10 -5 10 0; Arc 10 0 0 10 -10 0")))
                .objects()
                .get(0)
                .lines();
        assertEquals(1, lines.size());
        List<Point> arc = lines.get(0).subList(1, lines.get(0).size());
        assertEquals(new Point(X - 10, Y), arc.get(arc.size() - 1));
        assertEquals(arc.size(), arc.stream().distinct().count());
        for (Point point : arc) {
            assertEquals(10, Math.hypot(point.x() - X, point.y() - Y), 1e-6);
            assertTrue(point.y() >= Y);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Arc 10 0 0 10                                     | 0 | is not an arc or a circle
            Circle 0 0 1 1 2 2                                | 0 | is not an arc or a circle
            CircleByCenterPoint 0 0 r2,5                      | 0 | radius 2,5' is not an arc or a circle
            CircleByCenterPoint 0 0 r-3                       | 0 | is not an arc or a circle
            CubicSpline 0 0 5 5 10 0; Arc 10 0 5 -5 0 0       | 0 | its geometry holds <CubicSpline>, which cannot be drawn
            Arc 10 0 0 10 -10 0; Arc -9 0 0 -10 10 0          | 1 | does not start where the one before it ends
            LineStringSegment 0 0 0 9 9 9; Arc 9 9 -140000 -455000 0 0 | 1 | a corner is outside the Netherlands
            """)
    void aFaultyCurveGetsOneWarning(String segments, int polygons, String warning) throws IOException {
        Reading reading = Reading.of(write("a.xml", pond(segments)));
        assertEquals(polygons, reading.objects().get(0).polygons().size());
        assertEquals(1, reading.warnings().size(), reading.warnings().toString());
        assertTrue(
                reading.warnings().get(0).contains(warning), reading.warnings().get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CircleByCenterPoint 0 0 r10  | CircleByCenterPoint 0 0 r11             | 1
            CircleByCenterPoint 0 0 r10  | CircleByCenterPoint 0 0 r10.0           | 0
            Arc 10 0 0 10 -10 0          | LineStringSegment 10 0 0 10 -10 0       | 1
            Arc 10 0 0 10 -10 0          | Circle 10 0 0 10 -10 0                  | 1
            Arc 10 0 0 10 -10 0          | Arc 0 10 -10 0 10 0                     | 1
            Arc 10 0 0 10 -10 0          | Arc 10 0 0 11 -10 0                     | 1
            Arc 10 0 0 10 -10 0; Arc -10 0 0 -10 10 0 | Arc 10 0 0 10 -10 0; LineStringSegment -10 0 0 -10 10 0 | 1
            LineStringSegment 0 0 9 0 9 9 0 0 | LineStringSegment 0 0 9 0; LineStringSegment 9 0 9 9 0 0 | 0
            """)
    void aComparisonSeesTheShapeOfACurve(String before, String after, long changed) throws IOException {
        Comparison comparison = Comparison.of(
                open(write("a.xml", pond(before))), open(write("b.xml", pond(after))), CompareOptions.DEFAULT);
        assertEquals(changed, comparison.count(ChangeKind.CHANGED));
    }

    static double area(List<Point> ring) {
        double twice = 0;
        Point first = ring.get(0);
        for (int i = 1; i < ring.size(); i++) {
            twice += (ring.get(i - 1).x() - first.x()) * (ring.get(i).y() - first.y())
                    - (ring.get(i).x() - first.x()) * (ring.get(i - 1).y() - first.y());
        }
        return Math.abs(twice) / 2;
    }

    private static Design open(Path file) {
        return Design.open(file, IconLibrary.bundled(), ReadOptions.DEFAULT);
    }

    private static String pond(String segments) {
        return nest(
                "MultiSurface surfaceMember Surface patches PolygonPatch exterior Ring curveMember", curve(segments));
    }

    private static String curve(String segments) {
        StringBuilder gml = new StringBuilder();
        for (String segment : segments.split("; ", -1)) {
            String[] parts = segment.split(" r", -1);
            String[] words = parts[0].split(" ", -1);
            StringBuilder numbers = new StringBuilder();
            for (int i = 1; i < words.length; i++) {
                numbers.append(Double.parseDouble(words[i]) + (i % 2 == 1 ? X : Y))
                        .append(' ');
            }
            gml.append(nest(
                    words[0],
                    parts.length == 1
                            ? nest("posList", numbers.toString())
                            : nest("pos", numbers.toString()) + nest("radius", parts[1])));
        }
        return nest("Curve segments", gml.toString());
    }

    private static String nest(String tags, String content) {
        String[] first = tags.split(" ", 2);
        return "<g:" + first[0] + ">" + (first.length > 1 ? nest(first[1], content) : content) + "</g:" + first[0]
                + ">";
    }

    private Path write(String name, String gml) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                Designs.situation(
                        "<WaterBody xmlns:g='http://www.opengis.net/gml3' puic='w'><Location><GeographicLocation>" + gml
                                + "</GeographicLocation></Location></WaterBody>"));
    }
}
