package org.imxicons.design;

import static org.imxicons.testing.Sketch.connection;
import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.on;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.imxicons.IconLibrary;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;
import org.imxicons.publish.Publish;
import org.imxicons.testing.Shared;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values that cannot be read, single limits, jumpers and searches that give up. The object in question is always x. */
class UntidyNetworkTest {
    private static final String SIGNALS = point("Signal", "a", "50,-3", on("west", "Downstream"))
            + point("Signal", "b", "950,-3", on("east", "Downstream"));
    /** The first switch has its stem at port 0, the main line at 1 and the loop at 2. */
    private static final String WITH_PORTS = PassingLoop.TRACKS
            .replace("nodeRef='w'/><ToMicroNode", "nodeRef='w'/><ToMicroNode portIndex='0'")
            .replace("<FromMicroNode nodeRef='s1'", "<FromMicroNode portIndex='1' nodeRef='s1'")
            .replace("<ToMicroNode nodeRef='s1'", "<ToMicroNode portIndex='2' nodeRef='s1'");

    @TempDir
    Path folder;

    @Test
    void decimalCommasAreReadWithOneWarning() throws IOException {
        Design design = onLoop(zone("fromMeasure='10,25' toMeasure='40,750'"));
        assertEquals(30.5, x(design).length(), 1e-9);
        assertEquals(
                List.of(
                        "a.xml:3: Workzone x: TrackFragments.TrackFragment.fromMeasure '10,25' has a decimal comma, and is"
                                + " read as 10.25 (one of 2 such numbers)"),
                messages(design, WarningKind.DECIMAL_COMMA));
    }

    @Test
    void aDecimalCommaIsNoChange() throws IOException {
        Design point = onLoop(zone("toMeasure='40.5'"));
        assertEquals(0, Comparison.of(point, onLoop(zone("toMeasure='40,50'"))).count(ChangeKind.CHANGED));
        assertEquals(1, Comparison.of(point, onLoop(zone("toMeasure='40,6'"))).count(ChangeKind.CHANGED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"abc", "NaN", "Infinity", "12d", "0x10", "1.000,5", "1,000,000", "1e999", "12 m"})
    void anUnreadableMeasureIsNotTheEndOfTheConnection(String text) throws IOException {
        Design design = onLoop(zone("fromMeasure='10' toMeasure='" + text + "'"));
        String reason = "toMeasure '" + text + "' is not a number";
        assertEquals(Optional.of(reason), x(design).whyNotPlaced());
        assertEquals(
                List.of("a.xml:3: Workzone x: TrackFragments.TrackFragment." + reason),
                messages(design, WarningKind.UNREADABLE_VALUE));
    }

    @Test
    void anEmptyMeasureIsNotAnAbsentOne() throws IOException {
        assertEquals(590, x(onLoop(zone("fromMeasure='10'"))).length(), 1e-9);
        assertEquals(
                Optional.of("toMeasure is empty"),
                x(onLoop(zone("fromMeasure='10' toMeasure=''"))).whyNotPlaced());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <Sign puic='x'><RailConnectionInfo railConnectionRef='west' direction='Up'/></Sign> | RailConnectionInfo.direction 'Up' is not a direction
            <Sign puic='x'><Location><KmRibbonLocation value='12.3.4'/></Location></Sign> | Location.KmRibbonLocation.value '12.3.4' is not a number
            <KmRibbonLocation objectRef='jw' value='km 3'/> | value 'km 3' is not a number
            <MicroLink implementationObjectRef='west'><ToMicroNode portIndex='one'/></MicroLink> | ToMicroNode.portIndex 'one' is not a number
            <KilometerRibbon puic='x'><Measures>1 two three</Measures></KilometerRibbon> | Measures 'two' is not a number
            """)
    void everyValueThatTheNetworkReadsIsChecked(String element, String cause) throws IOException {
        List<String> messages = messages(onLoop(element), WarningKind.UNREADABLE_VALUE);
        assertEquals(1, messages.size(), messages::toString);
        assertTrue(messages.get(0).startsWith("a.xml:3: ") && messages.get(0).endsWith(cause), messages::toString);
    }

    @Test
    void aDirectionThatIsNotOnAConnectionIsLeftAlone() throws IOException {
        Design design = onLoop(point("Sign direction='North'", "x", "50,-3", on("west", "both")));
        assertEquals(List.of(), messages(design, WarningKind.UNREADABLE_VALUE));
    }

    @Test
    void nothingIsPlacedOnAnUnreadableLimitOrSwitchPosition() throws IOException {
        assertEquals(
                Optional.of("direction 'Down' is not a direction"),
                x(onLoop(area("TrackCircuit", marker("west", "Down", "10") + marker("west", "Upstream", "90"))))
                        .whyNotPlaced());
        assertEquals(
                Optional.of("atMeasure 'x' is not a number"),
                x(onLoop(area(
                                "TrackCircuit",
                                marker("west", "None", "10")
                                        + marker("west", "None", "90")
                                        + marker("main", "None", "x"))))
                        .whyNotPlaced());
        assertEquals(
                Optional.of("position 'L' is not a side"),
                x(onLoop(SIGNALS + route("L"))).whyNotPlaced());
        assertEquals(
                Optional.of("at its start, direction is empty"),
                x(onLoop(SIGNALS.replaceFirst("Downstream", "") + route("Left")))
                        .whyNotPlaced());
    }

    @Test
    void oneDirectedLimitIsEnoughForADeadEnd() throws IOException {
        DesignObject stub = x(onLoop(area("TrackCircuit", marker("east", "Downstream", "130"))));
        assertEquals(70, stub.length(), 1e-9);
        assertEquals(Optional.empty(), stub.whyPlaceIsDoubtful());
        String inwards = marker("east", "Upstream", "130");
        DesignObject wide = x(onLoop(area("InterlockingArea", inwards)));
        assertEquals(930 + PassingLoop.LOOP_METRES, wide.length(), 1e-6);
        assertEquals(Optional.empty(), wide.whyPlaceIsDoubtful());
        assertTrue(x(onLoop(area("TrackCircuit", inwards))).whyPlaceIsDoubtful().isPresent());
    }

    @Test
    void oneLimitIsNotEnoughWithoutADirectionOnALoopOrWhereAnotherIsMissing() throws IOException {
        assertEquals(
                Optional.of("it names only one limit"),
                x(onLoop(area("TrackCircuit", marker("east", "Unknown", "130"))))
                        .whyNotPlaced());
        assertEquals(
                Optional.of("it names only one limit, and the track beyond that leads round to its other side"),
                x(onLoop(area("ErtmsArea", marker("main", "Upstream", "130")))).whyNotPlaced());
        assertEquals(
                Optional.of("rail connection gone is not in the design"),
                x(onLoop(area("ErtmsArea", marker("east", "Upstream", "130") + marker("gone", "Upstream", "1"))))
                        .whyNotPlaced());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            fromIndex='0' toIndex='1' isTraversible='False' | the jumper of SingleSwitch s1 from port 0 to port 1 is not traversible
            fromIndex='1' toIndex='0' isTwoWay='false'      | the jumper of SingleSwitch s1 from port 0 to port 1 is one-way, in the other direction
            fromIndex='0' toIndex='1' isTwoWay='False'      |
            fromIndex='1' toIndex='0' isTwoWay='Unknown' isTraversible='Unknown' |
            """)
    void aRouteIsNotPlacedAgainstAJumper(String jumper, String reason) throws IOException {
        assertEquals(
                Optional.ofNullable(reason),
                x(open(WITH_PORTS, node(jumper), SIGNALS, route("Right"))).whyNotPlaced());
    }

    @Test
    void aRouteThatLeavesASwitchOpenTakesTheLegThatIsNotBarred() throws IOException {
        String barred = node("fromIndex='0' toIndex='1' isTraversible='False'");
        assertEquals(
                300 + PassingLoop.LOOP_METRES,
                x(open(WITH_PORTS, barred, SIGNALS, route("Unknown"))).length(),
                1e-6);
    }

    @Test
    void aJumperThatCannotBeReadMayBarARoute() throws IOException {
        String garbled = node("fromIndex='0' toIndex='one' isTraversible='False'");
        assertEquals(
                Optional.of("the jumpers of SingleSwitch s1 cannot be read, and may bar its way"),
                x(open(WITH_PORTS, garbled, SIGNALS, route("Right"))).whyPlaceIsDoubtful());
    }

    @Test
    void aSectionAndANumberedTrackLieOverABarredJumper() throws IOException {
        String barred = node("fromIndex='0' toIndex='1' isTraversible='False'");
        String track = "<PpcTrack puic='x' demarcatorOneSideRef='jw' demarcatorOtherSideRef='jm'/>";
        String circuit = "<TrackCircuit puic='x'><InsulatedJointRefs>jw jm jl</InsulatedJointRefs></TrackCircuit>";
        assertEquals(400, x(open(WITH_PORTS, barred, PassingLoop.JOINTS, track)).length(), 1e-6);
        assertEquals(
                400 + PassingLoop.LOOP_METRES / 2,
                x(open(WITH_PORTS, barred, PassingLoop.JOINTS, circuit)).length(),
                1e-6);
    }

    @Test
    void aJunctionWithTooManyLegsIsNamed() throws IOException {
        Design design = open(
                point("SingleSwitch", "hub", "0,0"),
                line("Track", "t", "-100,0 0,0") + connection("c", "start", "hub", "t", ""),
                each(
                        16,
                        i -> line("Track", "t" + i, "0,0 100," + i) + connection("c" + i, "hub", "e" + i, "t" + i, "")),
                "<SignalingRoute puic='x' startObjectRef='start' endObjectRef='e3'/>");
        assertEquals(
                Optional.of(
                        "no way was found from junction start to junction e3: the search stopped at SingleSwitch hub,"
                                + " which has 17 legs, where the limit is 16"),
                x(design).whyNotPlaced());
        assertEquals(1, messages(design, WarningKind.CROWDED_JUNCTION).size());
    }

    @Test
    void aSearchThatRunsOutSaysSo() throws IOException {
        String ends = marker("c0", "Downstream", "5") + marker("c150", "Upstream", "5");
        Situation situation = open(
                        each(
                                2100,
                                i -> point("TrackEnd", "n" + i, 10 * i + ",0")
                                        + line("Track", "t" + i, 10 * i + ",0 " + (10 * i + 10) + ",0")
                                        + connection("c" + i, "n" + i, "n" + (i + 1), "t" + i, "")),
                        "<SignalingRoute puic='far' startObjectRef='n0' endObjectRef='n2099'/>",
                        area("TrackCircuit", ends).replace("'x'", "'long'"),
                        area("TrackCircuit", marker("c0", "Downstream", "5")).replace("'x'", "'endless'"),
                        area("ErtmsArea", ends))
                .defaultSituation();
        assertTrue(situation
                .find("far")
                .orElseThrow()
                .whyNotPlaced()
                .orElseThrow()
                .endsWith("its limit of 2,000 rail connections"));
        assertTrue(situation
                .find("long")
                .orElseThrow()
                .whyPlaceIsDoubtful()
                .orElseThrow()
                .contains("its limit of 100 rail connections"));
        assertTrue(situation
                .find("endless")
                .orElseThrow()
                .whyNotPlaced()
                .orElseThrow()
                .endsWith("its limit of 70 rail connections"));
        assertEquals(1500, situation.find("x").orElseThrow().length(), 1e-6);
        assertEquals(Optional.empty(), situation.find("x").orElseThrow().whyPlaceIsDoubtful());
    }

    @Test
    void membersThatAreNestedTooDeeplySaySo() throws IOException {
        String nested = each(
                6,
                i -> "<Workzone puic='" + "x".repeat(i + 1) + "'><SectionRefs>" + "x".repeat(i + 2)
                        + "</SectionRefs></Workzone>");
        assertTrue(x(onLoop(nested)).whyNotPlaced().orElseThrow().endsWith("its limit of 4 levels of members"));
    }

    @Test
    void aMapListsTheObjectsThatAMessageOnlyCounts() throws IOException {
        Design design = onLoop(each(7, i -> "<Signal puic='k" + i + "'>" + on("west", "Upstream") + "</Signal>\n"));
        assertTrue(messages(design, WarningKind.NOT_PLACED)
                .get(0)
                .endsWith("Signal k4 (the file gives it no coordinates) and 2 more"));
        Publish.map(design, folder.resolve("map"));
        assertTrue(Files.readAllLines(folder.resolve("map/findings.jsonl")).stream()
                .anyMatch(line -> line.contains("\"puic\":\"k6\"")
                        && line.contains("the file gives it no coordinates")
                        && line.contains("\"file\":\"a.xml\",\"line\":9,")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"station.xml", "station-project.xml"})
    void theExamplesGiveNoWarnings(String name) {
        assertEquals(
                List.of(),
                Design.open(Path.of("examples", name), IconLibrary.bundled()).warnings());
    }

    @Test
    @Tag("shared")
    void theSharedCasesGiveTheirRightResults() {
        assertEquals(20, named("cases/reading/comma-measure.xml", "1T").length(), 1e-6);
        assertEquals(150, named("cases/reading/one-limit.xml", "DeadEndT").length(), 1e-6);
        assertFalse(named("cases/reading/one-limit.xml", "S2-C").lines().isEmpty());
        assertEquals(
                Optional.of("the jumper of SingleSwitch 1 from port 0 to port 2 is not traversible"),
                named("cases/reading/barred-jumper.xml", "S2-C").whyNotPlaced());
    }

    @Test
    @Tag("shared")
    void harlingensAreasRunFromTheirMarkersToTheEndOfTheLine() {
        Situation harlingen = Design.open(Shared.sample("harlingen-ertms-12.0.0.zip"), IconLibrary.bundled())
                .defaultSituation();
        List<Double> lengths = List.of("ErtmsArea", "InterlockingArea", "RadioBlockCenterArea").stream()
                .flatMap(path -> harlingen.objects().stream()
                        .filter(object -> object.path().equals(path)))
                .map(DesignObject::length)
                .toList();
        assertEquals(24_157, lengths.get(0), 1);
        assertEquals(lengths.get(0), lengths.get(1));
        assertEquals(2971.578 - 385.350, lengths.get(2) - lengths.get(0), 0.001);
    }

    private static DesignObject named(String file, String name) {
        return Design.open(Shared.ROOT.resolve(file), IconLibrary.bundled()).defaultSituation().objects().stream()
                .filter(object -> object.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static String zone(String measures) {
        return "<Workzone puic='x'><TrackFragments><TrackFragment railConnectionRef='main' " + measures
                + "/></TrackFragments></Workzone>";
    }

    private static String area(String tag, String markers) {
        return "<" + tag + " puic='x'><DemarcationMarkers>" + markers + "</DemarcationMarkers></" + tag + ">";
    }

    private static String marker(String connection, String direction, String measure) {
        return "<DemarcationMarker railConnectionRef='%s' direction='%s' atMeasure='%s'/>"
                .formatted(connection, direction, measure);
    }

    private static String route(String firstSwitch) {
        return "<SignalingRoute puic='x' startObjectRef='a' endObjectRef='b'><OrderedSwitchPosition switchMechanismRef='m1' position='"
                + firstSwitch + "'/></SignalingRoute>";
    }

    private static String node(String toMainLine) {
        return "<MicroNode junctionRef='s1'><Jumpers><Jumper " + toMainLine
                + "/><Jumper fromIndex='0' toIndex='2'/></Jumpers></MicroNode>";
    }

    private static String each(int count, IntFunction<String> object) {
        return IntStream.range(0, count).mapToObj(object).collect(Collectors.joining());
    }

    private Design onLoop(String objects) throws IOException {
        return PassingLoop.with(folder, objects);
    }

    private Design open(String... objects) throws IOException {
        return Design.open(Sketch.design(folder.resolve("a.xml"), objects), IconLibrary.bundled());
    }

    private static DesignObject x(Design design) {
        return design.defaultSituation().find("x").orElseThrow();
    }

    private static List<String> messages(Design design, WarningKind kind) {
        return design.flaws.stream()
                .filter(warning -> warning.kind() == kind)
                .map(Warning::message)
                .map(message -> message.substring(message.indexOf("a.xml")))
                .toList();
    }
}
