package org.imxicons.imx;

import static org.imxicons.imx.Designs.line;
import static org.imxicons.imx.Designs.point;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.design.DesignObject;
import org.imxicons.design.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UntidyCoordinatesTest {
    private static final String INSIDE = "<Sign puic='in'>" + point("140000,455000") + "</Sign>\n";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {"NaN", "Infinity", "-Infinity", "1e999", "1d", "0x1p3", "0x10", "1.000,5,0", "1_0", "-", "."})
    void onlyADecimalNumberIsRead(String word) throws IOException {
        String location = point("140000," + word + ",0")
                .replace("<GeographicLocation", "<GeographicLocation azimuth='" + word + "'");
        ImxObject sign =
                open("<Sign puic='s'>" + location + "</Sign>" + INSIDE).get(0).imx();
        assertTrue(sign.point().isEmpty() && sign.azimuth().isEmpty());
        assertEquals(
                List.of(
                        ":2: Sign s: azimuth '" + word + "' is not a number",
                        ":2: Sign s: coordinates '140000," + word + ",0' are not x,y or x,y,z"),
                warnings);
    }

    @Test
    void anAzimuthWithADecimalCommaIsRead() throws IOException {
        String location = point("140000,455000").replace("<GeographicLocation", "<GeographicLocation azimuth='12,5'");
        ImxObject sign =
                open("<Sign puic='s'>" + location + "</Sign>" + INSIDE).get(0).imx();
        assertEquals(12.5, sign.azimuth().orElseThrow());
        assertEquals(List.of(":2: Sign s: azimuth '12,5' has a decimal comma, and is read as 12.5"), warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                                       | its location has no coordinates
            <gml:MultiPolygon/>                                      | its location has no coordinates
            <gml:Polygon/>                                           | its polygon's outer ring has no coordinates
            <gml:Point><gml:coordinates> </gml:coordinates></gml:Point> | its point has no coordinates
            <gml:LineString/>                                        | its line has no coordinates
            <gml:Point><gml:pos>140000 455000,5</gml:pos></gml:Point> | coordinates '140000 455000,5' are not x,y or x,y,z
            <gml:LineString><gml:posList>1e5 4e5 1e5 4e5 1e5 4e5 1e5 4e5 1e5</gml:posList></gml:LineString> | are not a line of x,y or x,y,z points
            <gml:MultiPoint/>                                        | its geometry holds <MultiPoint>, which cannot be drawn
            <gml:coordinates>140000,455000</gml:coordinates>         | outside a point, a line or a polygon, which cannot be drawn
            """)
    void whatGivesNoShapeGetsOneWarning(String gml, String warning) throws IOException {
        String location = "<Location><GeographicLocation>" + gml + "</GeographicLocation></Location>";
        ImxObject object = open("<Bridge puic='b'>" + location + "</Bridge>" + INSIDE)
                .get(0)
                .imx();
        assertEquals(null, object.anyCorner());
        assertEquals(1, warnings.size(), warnings.toString());
        assertTrue(
                warnings.get(0).startsWith(":2: Bridge b: ") && warnings.get(0).endsWith(warning), warnings.get(0));
    }

    @Test
    void anEmptyAzimuthAndAGarbledHeightCostNoObjectItsPlace() throws IOException {
        String location = point("140000,455000,1.o").replace("<GeographicLocation", "<GeographicLocation azimuth=''");
        assertTrue(open("<Sign puic='s'>" + location + "</Sign>").get(0).point().isPresent());
        assertEquals(
                List.of(
                        ":2: Sign s: its azimuth is empty",
                        ":2: Sign s: coordinates '140000,455000,1.o' have a height that is not a number"),
                warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,0           | 0,0 (probably a stand-in for unknown coordinates)
            5.1,52.09     | 5.1,52.09 (probably degrees instead of RD metres)
            52.09,5.1     | 52.09,5.1 (probably degrees instead of RD metres)
            455000,140000 | 455000,140000 (x and y are probably swapped)
            140000,45500  | 140000,45500
            """)
    void aStrayPointIsNamedWithItsCauseAndLeftOffTheMap(String coordinates, String described) throws IOException {
        List<DesignObject> objects = open("<Sign puic='s'>" + point(coordinates) + "</Sign>" + INSIDE);
        assertEquals(Optional.empty(), objects.get(0).point());
        assertEquals(
                List.of(":2: Sign s: it lies outside the Netherlands, at " + described + "; it is left off the map"),
                warnings);
        assertTrue(Reading.of(folder.resolve("a.xml")).objects().get(0).point().isPresent());
    }

    @Test
    void aStrayCornerIsLeftOutAndTheOthersKeepTheirHeights() throws IOException {
        ImxObject wall = open("<Wall puic='w'>" + line("140000,455000,1 0,0,2 140030,455000,-3") + "</Wall>")
                .get(0)
                .imx();
        assertEquals(List.of(List.of(new Point(140_000, 455_000), new Point(140_030, 455_000))), wall.lines());
        assertArrayEquals(new double[] {1, -3}, wall.heights(0));
        assertEquals(
                List.of(":2: Wall w: a corner is outside the Netherlands and left out,"
                        + " at 0,0 (probably a stand-in for unknown coordinates)"),
                warnings);
    }

    @Test
    void aRingThatStartsAtAStrayCornerIsClosedAgain() throws IOException {
        String area = line("0,0 140000,455000 140010,455000 140010,455010 0,0")
                .replace("<gml:LineString>", "<gml:Polygon><gml:outerBoundaryIs><gml:LinearRing>")
                .replace("</gml:LineString>", "</gml:LinearRing></gml:outerBoundaryIs></gml:Polygon>");
        List<Point> ring = open("<Bridge puic='b'>" + area + "</Bridge>")
                .get(0)
                .polygons()
                .get(0)
                .outer();
        assertEquals(ring.get(0), ring.get(3));
        assertEquals(50, CurvesTest.area(ring));
    }

    @Test
    void aDesignThatLiesOutsideIsDrawnWithOneWarning() throws IOException {
        List<DesignObject> objects = open(signs(50, "455000,140000") + INSIDE);
        assertTrue(objects.stream().allMatch(object -> object.point().isPresent()));
        assertEquals(
                List.of(": most of the design lies outside the Netherlands, such as at 455000,140000"
                        + " (x and y are probably swapped); the coordinates are taken as RD metres"),
                warnings);
    }

    @Test
    void manyObjectsAtTheOriginAreStillStraysAndAreCounted() throws IOException {
        List<DesignObject> objects = open(signs(50, "0,0") + INSIDE);
        assertEquals(
                1, objects.stream().filter(object -> object.point().isPresent()).count());
        assertEquals(List.of(": 30 more objects lie outside the Netherlands"), warnings.subList(20, warnings.size()));
    }

    @Test
    void aDesignMayReachOverTheBorder() throws IOException {
        open("<Wall puic='w'>" + line("265000,478000 290000,480000") + "</Wall>" + signs(1, "204000,300000"));
        assertEquals(List.of(), warnings);
    }

    @Test
    void aHeartPointPlacesAnObjectInADesignButNotInTheStream() throws IOException {
        String heart =
                point("140000,455000").replace("<Location>", "<HeartPoint>").replace("</Location>", "</HeartPoint>");
        DesignObject station = open("<OperationalPoint puic='o'>" + heart + "</OperationalPoint>")
                .get(0);
        assertEquals(Optional.of(new Point(140_000, 455_000)), station.point());
        assertEquals("OperationalPointHeart", station.symbol().orElseThrow().name());
        ImxObject streamed = Reading.of(folder.resolve("a.xml")).objects().get(0);
        assertFalse(streamed.isPoint());
        assertEquals(streamed.properties(), station.imx().properties());
    }

    private static String signs(int count, String coordinates) {
        return IntStream.range(0, count)
                .mapToObj(i -> "<Sign puic='s" + i + "'>" + point(coordinates) + "</Sign>")
                .collect(Collectors.joining());
    }

    private List<DesignObject> open(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("a.xml"), Designs.situation(content));
        ReadOptions options =
                ReadOptions.DEFAULT.withWarnings(warning -> warnings.add(warning.replace(file.toString(), "")));
        return Design.open(file, IconLibrary.bundled(), options)
                .defaultSituation()
                .objects();
    }
}
