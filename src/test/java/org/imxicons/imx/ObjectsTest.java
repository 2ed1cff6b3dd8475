package org.imxicons.imx;

import static org.imxicons.imx.Designs.document;
import static org.imxicons.imx.Designs.line;
import static org.imxicons.imx.Designs.point;
import static org.imxicons.imx.Designs.situation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectsTest {
    @TempDir
    Path folder;

    @Test
    void aPathSkipsCollectionsAndASubObjectKnowsItsParent() throws IOException {
        List<ImxObject> objects = read(situation("""
                <Bridges><Bridge puic='b' name='Brug'><Locks><Lock puic='l'><Key puic='k'/></Lock></Locks></Bridge></Bridges>
                """)).objects();
        assertEquals(
                List.of("Bridge", "Bridge.Lock", "Bridge.Lock.Key"),
                objects.stream().map(ImxObject::path).toList());
        assertEquals(Optional.empty(), objects.get(0).parent());
        assertEquals(Optional.of(objects.get(1)), objects.get(2).parent());
        assertEquals(List.of(objects.get(1)), objects.get(0).children());
        assertEquals(Map.of("@puic", "b", "@name", "Brug"), objects.get(0).properties());
        assertEquals(folder.resolve("a.xml") + ":2: Bridge Brug", objects.get(0).toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EPSG:28992",
                "epsg:7415",
                "urn:ogc:def:crs:EPSG::28992",
                "http://www.opengis.net/def/crs/EPSG/0/7415",
                "EPSG:28992+5709",
                "Amersfoort / RD New",
                ""
            })
    void rdNewPassesInAnySpelling(String system) throws IOException {
        assertEquals(List.of(), read(situation(signalIn(system))).warnings());
    }

    @Test
    void anotherCoordinateSystemGetsOneWarning() throws IOException {
        Reading reading = read(situation(signalIn("EPSG:4326")
                + signalIn("EPSG:28992")
                + signalIn("urn:ogc:def:crs:EPSG::4326")
                + signalIn("EPSG:128992")));
        String rest = "' is not RD New (EPSG:28992); its coordinates are taken as RD metres, unconverted";
        assertEquals(
                List.of(
                        folder.resolve("a.xml") + ":2: srsName 'EPSG:4326" + rest,
                        folder.resolve("a.xml") + ":5: srsName 'EPSG:128992" + rest),
                reading.warnings());
    }

    private static String signalIn(String system) {
        return "<Signal puic='s'>"
                + point("155000,463000").replace("<gml:Point>", "<gml:Point srsName='" + system + "'>") + "</Signal>\n";
    }

    @Test
    void propertiesAreFlattenedAndRepeatsAreNumbered() throws IOException {
        List<ImxObject> objects = read(situation("""
                <Signal puic='a' type=' High ' empty=''>
                  <Info at='1'><Ref>x</Ref><Ref>y</Ref></Info>
                  <Note> a &amp; <!-- not this --><![CDATA[<b>]]> </Note>
                  <Sign puic='b'><Info at='9'/></Sign>
                  <Info at='2'><Ref>z</Ref></Info>
                  <Info at='3'/>
                </Signal>
                <Signal puic='c'><Info at='4'/></Signal>
                """)).objects();
        assertEquals(
                "{@puic=a, @type=High, Info.0.@at=1, Info.0.Ref.0=x, Info.0.Ref.1=y, Note=a & <b>, "
                        + "Info.1.@at=2, Info.1.Ref=z, Info.2.@at=3}",
                objects.get(0).properties().toString());
        assertEquals(Map.of("@puic", "b", "Info.@at", "9"), objects.get(1).properties());
        assertEquals(Map.of("@puic", "c", "Info.@at", "4"), objects.get(2).properties());
        assertThrows(UnsupportedOperationException.class, objects.get(0).properties()::clear);
    }

    @Test
    void aProjectIsNoObjectAndHasTwoSituations() throws IOException {
        Reading reading = read(document("IMSpoor", "1.2.4", """
                <Project puic='p'>
                  <InitialSituation><Signal puic='a'/></InitialSituation>
                  <NewSituation><Signal puic='a'/></NewSituation>
                  <Remark puic='r'/>
                </Project>"""));
        assertEquals("1.2.4", reading.version());
        assertEquals(List.of("a", "a", "r"), reading.puics());
        assertEquals(
                List.of("InitialSituation", "NewSituation", ""),
                reading.objects().stream().map(ImxObject::situation).toList());
    }

    @Test
    void aContainerInOneFileHasItsVersionOnTheFirstDomain() throws IOException {
        String domain = document("SignalingDesign", "14.0.0", "<Signal puic='a'/>");
        Reading reading = read("<ImSpoor xmlns='http://www.prorail.nl/IMSpoor'>\n" + domain + "</ImSpoor>");
        assertEquals("14.0.0", reading.version());
        assertEquals(List.of("a"), reading.puics());
    }

    @ParameterizedTest
    @ValueSource(strings = {"railConnectionRef", "implementationObjectRef"})
    void linksAreDelivered(String attribute) throws IOException {
        Reading reading = read(situation(
                "<MicroLink " + attribute + "='c'><FromMicroNode nodeRef='f'/><ToMicroNode nodeRef='t'/></MicroLink>"));
        assertEquals(List.of(new MicroLink("Situation", "c", "f", "t")), reading.links());
        assertEquals(List.of(), reading.objects());
    }

    @Test
    void onlyItsOwnLocationPlacesAnObject() throws IOException {
        List<ImxObject> objects = read(situation("<Gantry puic='g'>" + line("1,2,0\n 3,4,0") + "<Pole puic='p'>"
                        + point("1,2") + "</Pole><Other>" + point("5,6") + "</Other></Gantry>"))
                .objects();
        assertFalse(objects.get(0).isPoint());
        assertEquals(
                List.of(List.of(new Point(1, 2), new Point(3, 4))),
                objects.get(0).lines());
        assertEquals(Optional.of(new Point(1, 2)), objects.get(1).point());
        assertEquals(
                "5,6", objects.get(0).properties().get("Other.Location.GeographicLocation.gml:Point.gml:coordinates"));
    }

    @Test
    void aGml3PointIsAPointToo() throws IOException {
        String location = point("1 2 3").replace("coordinates", "pos");
        Reading reading = read(situation("<Pole puic='p'>" + location + "</Pole>"));
        assertEquals(Optional.of(new Point(1, 2)), reading.objects().get(0).point());
    }

    @Test
    void aMultiLineGivesEachOfItsLines() throws IOException {
        String member =
                "<gml:lineStringMember><gml:LineString><gml:coordinates>%s</gml:coordinates></gml:LineString></gml:lineStringMember>";
        Reading reading = read(situation("<Rail puic='r'><Location><GeographicLocation><gml:MultiLineString>"
                + member.formatted("1,2 3,4") + member.formatted("5,6 7,8")
                + "</gml:MultiLineString></GeographicLocation></Location></Rail>"));
        assertEquals(
                List.of(List.of(new Point(1, 2), new Point(3, 4)), List.of(new Point(5, 6), new Point(7, 8))),
                reading.objects().get(0).lines());
        assertEquals(
                "1,2 3,4",
                reading.objects()
                        .get(0)
                        .properties()
                        .get(
                                "Location.GeographicLocation.gml:MultiLineString.gml:lineStringMember.0.gml:LineString.gml:coordinates"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "155000.1,463000.25",
                " 155000.1 , 463000.25 ,-3 ",
                "1.550001e5,+463000.25,NaN",
                "155000.100000000000001,463000.25"
            })
    void coordinatesMayBeSpelledInManyWays(String coordinates) throws IOException {
        Reading reading = read(situation("<Sign puic='a'>" + point(coordinates) + "</Sign>"));
        assertEquals(
                Optional.of(new Point(155000.1, 463000.25)),
                reading.objects().get(0).point());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1,", "a,b", "1,2,3,4", "1,2 3,4", "NaN,1", "1e999,1", "1d,2", "1.2.3,4", "1;2"})
    void brokenCoordinatesAreReportedAndTheRestIsRead(String coordinates) throws IOException {
        Reading reading = read(situation("<Sign puic='a'>" + point(coordinates) + "</Sign><Sign puic='b'/>"));
        assertEquals(
                List.of(folder.resolve("a.xml") + ":2: Sign a: coordinates '" + coordinates + "' are not x,y or x,y,z"),
                reading.warnings());
        assertTrue(reading.objects().get(0).isPoint());
        assertEquals(Optional.empty(), reading.objects().get(0).point());
        assertEquals(List.of("a", "b"), reading.puics());
    }

    @ParameterizedTest
    @CsvSource({"38.5, 38.5, 0", "-90, 270, 0", "360, 0, 0", "'', , 1", "north, , 1", "'38,5', 38.5, 1", "1e999, , 1"})
    void anAzimuthIsBroughtIntoRangeOrReported(String typed, Double degrees, int warnings) throws IOException {
        Reading reading = read(situation("<Sign puic='a'><Location><GeographicLocation azimuth='" + typed
                + "'><gml:Point><gml:pos>155000 463000</gml:pos></gml:Point></GeographicLocation></Location></Sign>"));
        assertEquals(
                degrees == null ? OptionalDouble.empty() : OptionalDouble.of(degrees),
                reading.objects().get(0).azimuth());
        assertEquals(warnings, reading.warnings().size());
    }

    @ParameterizedTest
    @CsvSource({
        "north, '', '0,0', Left, False",
        "south, '', '0,0', Right, False",
        "north south, '', '0,0', Symmetric, True",
        "north, divergingDirection='Right', '0,0', Right, ",
        "south, '', broken, Left, False",
        "north, '', broken, , ",
        "absent, '', '0,0', , "
    })
    void aSwitchGetsItsSideFromGeometryOrElseFromTheSideTag(
            String diverging, String stated, String toe, String side, String symmetric) throws IOException {
        Reading reading = read(situation("<SingleSwitch puic='s' " + stated + ">" + point(toe)
                + "<Passage puic='front'>" + line("0,0 -2,0.1") + "</Passage>"
                + "<Passage puic='north'>" + line("30,2 0,0") + "</Passage>"
                + "<Passage puic='south' sideTag='L'>" + line("0,0 30,0") + "</Passage>"
                + "<DivergingPassageRefs>" + diverging + "</DivergingPassageRefs></SingleSwitch>"));
        assertEquals(side, reading.objects().get(0).properties().get("@divergingDirection"));
        assertEquals(symmetric, reading.objects().get(0).properties().get("@isSymmetric"));
    }

    private Reading read(String xml) throws IOException {
        return Reading.of(Files.writeString(folder.resolve("a.xml"), xml));
    }
}
