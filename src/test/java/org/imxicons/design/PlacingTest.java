package org.imxicons.design;

import static org.imxicons.testing.Sketch.connection;
import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.on;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.imx.Point;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlacingTest {
    private static final double HALF_LOOP = PassingLoop.LOOP_METRES / 2;
    private static final String SIGNALS = point("Signal name='A'", "a", "50,-3", on("west", "Downstream"))
            + point("Signal name='B'", "b", "950,-3", on("east", "Downstream"));

    @TempDir
    Path folder;

    @Test
    void aConnectionIsOneLineThatRunsDownstream() throws IOException {
        DesignObject loop =
                PassingLoop.with(folder).defaultSituation().find("loop").orElseThrow();
        assertEquals(
                List.of(List.of(new Point(800, 0), new Point(770, 10), new Point(230, 10), new Point(200, 0))),
                loop.lines());
        assertEquals(Optional.of(GeometrySource.CONNECTION), loop.geometrySource());
    }

    @Test
    void fragmentsFollowOnAndStopAtTheEndOfTheirConnection() throws IOException {
        DesignObject zone = place(fragments(
                "Workzone",
                fragment("west", "fromMeasure='150' toMeasure='9999'")
                        + fragment("gone", "fromMeasure='0' toMeasure='5'")
                        + fragment("main", "toMeasure='20'")));
        assertPlaced(GeometrySource.FRAGMENTS, 70, zone);
        assertEquals(1, zone.lines().size());
        assertPlaced(GeometrySource.FRAGMENTS, 600, place(fragments("Workzone", fragment("main", ""))));
    }

    @Test
    void limitsGoBeforeAFragmentWithoutMeasures() throws IOException {
        String track =
                fragments("PpcTrack demarcatorOneSideRef='jm' demarcatorOtherSideRef='s2'", fragment("main", ""));
        assertPlaced(GeometrySource.DEMARCATION, 300, place(track));
    }

    @Test
    void aSectionCoversEveryLegWithinItsLimits() throws IOException {
        DesignObject section = place(circuit("x", "jm JW jl"));
        assertPlaced(GeometrySource.DEMARCATION, 400 + HALF_LOOP, section);
        assertEquals(
                List.of("jm", "jw", "jl"),
                section.limits().stream().map(DesignObject::puic).toList());
        assertEquals(Icon.Geometry.LINE, section.symbol().orElseThrow().geometry());
        assertPlaced(GeometrySource.DEMARCATION, 800 + 2 * HALF_LOOP, place(circuit("x", "jw je")));
    }

    @Test
    void aLimitCanBeAJunctionAMarkerOrAnObjectThatNamesNoConnection() throws IOException {
        assertPlaced(GeometrySource.DEMARCATION, 100, place(circuit("x", "je e")));
        assertPlaced(
                GeometrySource.DEMARCATION,
                70,
                place(
                        circuit("x", "jw k"),
                        "<SharedDemarcationMarker puic='k' railConnectionRef='west' atMeasure='30'/>"));
        assertPlaced(
                GeometrySource.DEMARCATION, 60, place(circuit("x", "jw k"), point("InsulatedJoint", "k", "40,0.7")));
    }

    @Test
    void statedDirectionsSayOnWhichSideTheSectionLies() throws IOException {
        String area =
                "<TrackCircuit puic='x'><DemarcationObject objectRef='jm' direction='%s'/><DemarcationObject objectRef='jl' direction='%s'/></TrackCircuit>";
        String longer = line("Track", "t", "0,0 -500,0") + connection("further", "w", "gone", "t", "");
        assertPlaced(
                GeometrySource.DEMARCATION, 1000 + HALF_LOOP, place(longer, area.formatted("Upstream", "Downstream")));
        assertPlaced(
                GeometrySource.DEMARCATION, 500 + HALF_LOOP, place(longer, area.formatted("Downstream", "Upstream")));
    }

    @Test
    void aSectionThatLacksALimitIsOnlyThePathBetweenTheOthers() throws IOException {
        assertPlaced(GeometrySource.DEMARCATION, 400, place(circuit("x", "jw jm")));
    }

    @Test
    void aPlaceThatMayBeWrongSaysWhy() throws IOException {
        Design design = PassingLoop.with(folder, circuit("x", "jw jm"), circuit("whole", "w jw"));
        assertEquals(
                List.of(folder.resolve("a.xml")
                        + ": the place that was worked out for 1 object may be wrong: TrackCircuit"
                        + " x (its limits leave a way out, so only the track between them is drawn)"),
                Sketch.flaws(design.warnings()));
        assertEquals(
                Optional.of("its limit gone is not in the design"),
                place(circuit("x", "jm jl gone")).whyPlaceIsDoubtful());
        assertEquals(
                Optional.of("measure 250 lies outside RailConnection west, which is 200 m long"),
                place(fragments("Workzone", fragment("west", "toMeasure='250'")))
                        .whyPlaceIsDoubtful());
        assertEquals(
                Optional.empty(),
                place(fragments("Workzone", fragment("west", "toMeasure='201'")))
                        .whyPlaceIsDoubtful());
    }

    @Test
    void theMechanismAtOneEndOfASlipChoosesTheLegAtTheOther() throws IOException {
        String slip = point(
                        "DoubleDiamondCrossing",
                        "d",
                        "0,0",
                        point("SwitchMechanism", "m1", "-10,0"),
                        point("SwitchMechanism", "m2", "10,0"))
                + point("TrackEnd", "nw", "-100,10")
                + point("TrackEnd", "sw", "-100,-10")
                + point("SingleSwitch", "s", "300,0")
                + point("TrackEnd", "e", "400,0")
                + line("Track", "t1", "-100,10 0,0")
                + line("Track", "t2", "-100,-10 0,0")
                + line("Track", "t3", "0,0 100,10 200,10 300,0")
                + line("Track", "t4", "0,0 100,-10 200,-20 300,0")
                + line("Track", "t5", "300,0 400,0")
                + connection("c1", "nw", "d", "t1", "")
                + connection("c2", "sw", "d", "t2", "")
                + connection("c3", "d", "s", "t3", "")
                + connection("c4", "d", "s", "t4", "")
                + connection("c5", "s", "e", "t5", "");
        for (String position : List.of("Left", "Right")) {
            Path file = Sketch.design(folder.resolve("a.xml"), slip, route("nw", "e", position, "Right"));
            List<Point> line = Design.open(file, IconLibrary.bundled())
                    .defaultSituation()
                    .find("x")
                    .orElseThrow()
                    .lines()
                    .get(0);
            assertEquals(new Point(100, position.equals("Left") ? 10 : -10), line.get(2));
        }
    }

    @Test
    void aNumberedTrackLeavesTheBranchesOut() throws IOException {
        assertPlaced(
                GeometrySource.DEMARCATION,
                800,
                place("<PpcTrack puic='x' demarcatorOneSideRef='jw' demarcatorOtherSideRef='je'/>"));
    }

    @Test
    void aZoneIsItsSectionsOnce() throws IOException {
        String zone = "<Workzone puic='x'><SectionRefs>p q x gone</SectionRefs></Workzone>";
        assertPlaced(GeometrySource.DEMARCATION, 200, place(zone, circuit("p", "w s1"), circuit("q", "w jw")));
    }

    @Test
    void aZoneSaysWhichOfItsSectionsHasNoPlace() throws IOException {
        String zone = "<Workzone puic='x'><SectionRefs>p q</SectionRefs></Workzone>";
        assertEquals(
                Optional.of("it includes TrackCircuit q: it names only one limit"),
                place(zone, circuit("p", "w s1"), circuit("q", "je")).whyPlaceIsDoubtful());
    }

    @Test
    void aConnectionWithoutALinkIsJoinedByItsPassages() throws IOException {
        String layout =
                PassingLoop.TRACKS.replaceFirst("<MicroLink implementationObjectRef='main'>.*?</MicroLink>", "");
        String measured =
                point("Sign", "k", "300,-3", "<RailConnectionInfo railConnectionRef='main' atMeasure='100'/>");
        Path file =
                Sketch.design(folder.resolve("a.xml"), layout, measured, PassingLoop.JOINTS, circuit("x", "jw jm jl"));
        assertPlaced(
                GeometrySource.DEMARCATION,
                400 + HALF_LOOP,
                Design.open(file, IconLibrary.bundled())
                        .defaultSituation()
                        .find("x")
                        .orElseThrow());
    }

    @Test
    void aRouteTakesItsSwitchesAsStated() throws IOException {
        DesignObject overLoop = place(SIGNALS, route("a", "b", "Left", "Right"));
        assertPlaced(GeometrySource.ROUTE, 300 + 2 * HALF_LOOP, overLoop);
        assertEquals(1, overLoop.lines().size());
        assertEquals(new Point(50, 0), overLoop.lines().get(0).get(0));
        assertPlaced(GeometrySource.ROUTE, 900, place(SIGNALS, route("a", "b", "Right", "Left")));
    }

    @Test
    void whatIsNotPlacedSaysWhy() throws IOException {
        assertNotPlaced("it names only one limit", circuit("x", "jw"));
        assertNotPlaced(
                "its coordinates cannot be read, or lie outside the Netherlands", line("Gantry", "x", "here there"));
        assertNotPlaced("its limit gone is not in the design", circuit("x", "jw gone"));
        assertNotPlaced(
                "its limit InsulatedJoint k is on no rail connection of the design",
                circuit("x", "jw k"),
                point("InsulatedJoint", "k", "40,70"));
        assertNotPlaced(
                "rail connection gone is not in the design", fragments("Workzone", fragment("gone", "toMeasure='4'")));
        assertNotPlaced(
                "its stretch of track has no length",
                fragments("Workzone", fragment("main", "fromMeasure='4' toMeasure='4'")));
        assertNotPlaced(
                "the file gives it no coordinates, fragments or limits", circuit("x", ""), circuit("y", "w jw"));
        assertNotPlaced(
                "no track leads from Signal A to Signal B with its switches as stated",
                SIGNALS,
                route("a", "b", "Left", "Left"));
        assertNotPlaced(
                "no track leads from Signal B to Signal A with its switches as stated",
                SIGNALS,
                route("b", "a", "Right", "Left"));
        assertNotPlaced("its coordinates cannot be read, or lie outside the Netherlands", point("Signal", "x", "here"));
    }

    @Test
    void whatOnlyListsCountersIsNoSection() throws IOException {
        DesignObject unit = place(
                "<AxleCounterUnit puic='x'><AxleCounterDetectionPointRefs>jw jm</AxleCounterDetectionPointRefs></AxleCounterUnit>");
        assertEquals(Optional.empty(), unit.geometrySource());
        assertEquals(Optional.of("the file gives it no coordinates"), unit.whyNotPlaced());
    }

    @Test
    void neighbouringSectionsDifferInShade() throws IOException {
        Situation situation = PassingLoop.with(
                        folder,
                        circuit("p", "w jw"),
                        circuit("s", "je e"),
                        circuit("q", "jw jm jl"),
                        circuit("r", "jm jl je"))
                .defaultSituation();
        List<Icon> symbols = Stream.of("p", "q", "r", "s")
                .map(puic -> situation.find(puic).orElseThrow().symbol().orElseThrow())
                .toList();
        for (int i = 1; i < symbols.size(); i++) {
            assertNotEquals(symbols.get(i - 1), symbols.get(i));
        }
    }

    private static String circuit(String puic, String joints) {
        return "<TrackCircuit puic='" + puic + "'><InsulatedJointRefs>" + joints
                + "</InsulatedJointRefs></TrackCircuit>";
    }

    private static String fragments(String start, String fragments) {
        return "<" + start + " puic='x'><TrackFragments>" + fragments + "</TrackFragments></" + start.split(" ", -1)[0]
                + ">";
    }

    private static String fragment(String puic, String measures) {
        return "<TrackFragment railConnectionRef='" + puic + "' " + measures + "/>";
    }

    private static String route(String start, String end, String first, String second) {
        return "<SignalingRoute puic='x' startObjectRef='" + start + "' endObjectRef='" + end + "'>"
                + "<OrderedSwitchPosition switchMechanismRef='m1' position='" + first + "'/>"
                + "<OrderedSwitchPosition switchMechanismRef='m2' position='" + second + "'/></SignalingRoute>";
    }

    private DesignObject place(String... objects) throws IOException {
        return PassingLoop.with(folder, objects).defaultSituation().find("x").orElseThrow();
    }

    private static void assertPlaced(GeometrySource source, double length, DesignObject object) {
        assertEquals(Optional.empty(), object.whyNotPlaced());
        assertEquals(Optional.of(source), object.geometrySource());
        assertEquals(length, object.length(), 0.001);
    }

    private void assertNotPlaced(String reason, String... objects) throws IOException {
        DesignObject object = place(objects);
        assertEquals(Optional.of(reason), object.whyNotPlaced());
        assertEquals(Optional.empty(), object.symbol());
    }
}
