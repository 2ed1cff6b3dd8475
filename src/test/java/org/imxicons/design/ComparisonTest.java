package org.imxicons.design;

import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.imxicons.IconLibrary;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.Point;
import org.imxicons.testing.DocExamples;
import org.imxicons.testing.Overlay;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static final String HERE = "155000,463000";
    private static final String POINT = "Location.GeographicLocation.gml:Point.gml:coordinates";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <Signal puic='ab' name='1' isDimmable='True'/> | <Signal isDimmable='true' name='1' puic='AB'/>
            <SpeedSign puic='a' speed='12.50'/> | <SpeedSign puic='a' speed='1.25E1'/>
            <SpeedSign puic='a' speed='040'/> | <SpeedSign puic='a' speed='+40.'/>
            <Signal puic='a' gantryRef='abcdef01-0000-4000-8000-00000000000a'/> | <Signal puic='a' gantryRef='ABCDEF01-0000-4000-8000-00000000000A'/>
            <Signal puic='a' signalPosition='High'/> | <Signal puic='a' signalPosition='HIGH'/>
            <Signal puic='a' name='é'/> | <Signal puic='a' name='e&#x301;'/>
            <Signal puic='a' name=''><Location/></Signal> | <Signal puic='a'/>
            <Signal puic='a' own='1.0' flag='True'/> | <Signal puic='a' own='1' flag='true'/>
            <Signal puic='a'><Metadata registrationTime='2020-01-01T01:00:00+01:00'/></Signal> | <Signal puic='a'><Metadata registrationTime='2020-01-01T00:00:00.000Z'/></Signal>
            <Signal puic='a'><Location><GeographicLocation azimuth='-90'/></Location></Signal> | <Signal puic='a'><Location><GeographicLocation azimuth='270.0'/></Location></Signal>
            <TrackCircuit puic='a'><InsulatedJointRefs>x y  z</InsulatedJointRefs></TrackCircuit> | <TrackCircuit puic='a'><InsulatedJointRefs>z&#10;x y</InsulatedJointRefs></TrackCircuit>
            <Sign puic='a'><A><B v='1'/><B v='2'/></A><A w='3'/></Sign> | <Sign puic='a'><A w='3'/><A><B v='2'/><B v='1'/></A></Sign>
            <Sign puic='a'><OrderedX index='0' v='p'/><OrderedX index='1' v='q'/></Sign> | <Sign puic='a'><OrderedX index='1' v='q'/><OrderedX index='0' v='p'/></Sign>
            """)
    void anotherWayToWriteTheSameIsNoChange(String before, String after) throws IOException {
        assertEquals(List.of(), changes(before, after));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <Signal puic='a' name='0012'/> | <Signal puic='a' name='12'/> | @name 0012 12
            <Signal puic='a' name='1a'/> | <Signal puic='a' name='1A'/> | @name 1a 1A
            <Sign puic='a' signValue='12.50'/> | <Sign puic='a' signValue='12.5'/> | @signValue 12.50 12.5
            <Sign puic='a' own='x'/> | <Sign puic='a' own='X'/> | @own x X
            <Sign puic='a' own='007'/> | <Sign puic='a' own='7'/> | @own 007 7
            <Sign puic='a'/> | <Sign puic='a' own='x'/> | @own null x
            <Sign puic='a' n='9007199254740993'/> | <Sign puic='a' n='9007199254740992'/> | @n 9007199254740993 9007199254740992
            <Signal puic='a'/> | <DepartureSignal puic='a'/> | imx_path Signal DepartureSignal
            <Sign puic='a'><A v='1'/></Sign> | <Sign puic='a'><A v='2'/><A v='1'/></Sign> | A.0.@v null 2
            <Sign puic='a'><A v='1'/><A v='1'/></Sign> | <Sign puic='a'><A v='1'/></Sign> | A.1.@v 1 null
            <Sign puic='a'><A r='x' v='1'/><A r='y' v='2'/></Sign> | <Sign puic='a'><A r='y' v='3'/><A r='x' v='4'/></Sign> | A.1.@v 1 4, A.0.@v 2 3
            <Sign puic='a'><OrderedX v='p'/><OrderedX v='q'/></Sign> | <Sign puic='a'><OrderedX v='q'/><OrderedX v='p'/></Sign> | OrderedX.0.@v p q, OrderedX.1.@v q p
            <Sign puic='a'><OrderedX v='q'/></Sign> | <Sign puic='a'><OrderedX v='p'/><OrderedX v='q'/></Sign> | OrderedX.0.@v null p
            <Sign puic='a'><OrderedX index='0' v='p'/><OrderedX index='1' v='q'/></Sign> | <Sign puic='a'><OrderedX index='1' v='p'/><OrderedX index='0' v='q'/></Sign> | OrderedX.0.@index 0 1, OrderedX.1.@index 1 0
            <Sign puic='a'><Measures>1 2</Measures></Sign> | <Sign puic='a'><Measures>2 1</Measures></Sign> | Measures 1 2 2 1
            <Sign puic='a'><SectionCondition r='p'/><SectionCondition r='q'/></Sign> | <Sign puic='a'><SectionCondition r='q'/><SectionCondition r='p'/></Sign> | SectionCondition.0.@r p q, SectionCondition.1.@r q p
            <Sign puic='a'><PriorityList><ERTMSLevel v='1'/><ERTMSLevel v='2'/></PriorityList></Sign> | <Sign puic='a'><PriorityList><ERTMSLevel v='2'/><ERTMSLevel v='1'/></PriorityList></Sign> | PriorityList.ERTMSLevel.0.@v 1 2, PriorityList.ERTMSLevel.1.@v 2 1
            <Sign puic='a'><Packet><Content><G>1</G><G>2</G></Content></Packet></Sign> | <Sign puic='a'><Packet><Content><G>2</G><G>1</G></Content></Packet></Sign> | Packet.Content.G.0 1 2, Packet.Content.G.1 2 1
            <Sign puic='a'><Jumper passageRefs='p q'/></Sign> | <Sign puic='a'><Jumper passageRefs='q p'/></Sign> | Jumper.@passageRefs p q q p
            <Sign puic='a'><VerticalCurve r='1'/><VerticalStraightPath s='2'/></Sign> | <Sign puic='a'><VerticalStraightPath s='2'/><VerticalCurve r='1'/></Sign> | order VerticalCurve VerticalStraightPath VerticalStraightPath VerticalCurve
            <Signal puic='p'><Sign puic='a'/></Signal><Signal puic='q'/> | <Signal puic='p'/><Signal puic='q'><Sign puic='a'/></Signal> | parent.@puic p q
            """)
    void aRealDifferenceIsListedAndNothingElse(String before, String after, String expected) throws IOException {
        assertEquals(
                List.of(expected),
                changes(before, after).stream().map(ComparisonTest::describe).toList());
    }

    @Test
    void aGeometryIsOneValueHoweverItIsWritten() throws IOException {
        String course =
                "<gml:LineString srsName='EPSG:28992'><gml:coordinates>155000,463000,1 155010,463000,2</gml:coordinates></gml:LineString>";
        String member = "<gml:MultiLineString><gml:lineStringMember>" + course.replace(",1 ", ".00,1.0\n")
                + "</gml:lineStringMember></gml:MultiLineString>";
        String list =
                "<gml:LineString><gml:posList srsDimension='3'>155000 463000 1 155010 463000 2</gml:posList></gml:LineString>";
        assertEquals(List.of(), changes(located(course), located(member)));
        assertEquals(List.of(), changes(located(course), located(list)));
        assertEquals(List.of(), changes(area("0,0 9,0 9,9 0,9 0,0"), area("9,9 9,0 0,0 0,9 9,9")));
        assertEquals(
                1,
                changes(located(course), located(course.replace("28992", "4326")))
                        .size());
    }

    @Test
    void aMoveIsMeasuredFromAboveAndTiedToTheOldPlace() throws IOException {
        Change point = changes(point("Sign", "a", HERE), point("Sign", "a", "155003,463004"))
                .get(0);
        assertEquals(POINT + " 155000,463000 155003,463004", describe(point));
        assertEquals(OptionalDouble.of(5), point.moved());
        assertEquals(List.of(new Point(155000, 463000), new Point(155003, 463004)), point.tie());
        Change bent = changes(line("Track", "a", "0,0 100,0"), line("Track", "a", "0,0 40,2 100,0"))
                .get(0);
        assertEquals(List.of(new Point(40, 0), new Point(40, 2)), bent.tie());
        assertEquals(
                OptionalDouble.of(3),
                changes(area("0,0 9,0 9,9 0,9 0,0"), area("0,0 12,0 12,9 0,9 0,0"))
                        .get(0)
                        .moved());
    }

    @Test
    void aReversedLineAndAnotherHeightAreChangesThatDoNotMove() throws IOException {
        Change reversed = changes(line("Track", "a", "0,0 9,0"), line("Track", "a", "9,0 0,0"))
                .get(0);
        Change raised = changes(point("Sign", "a", HERE + ",1"), point("Sign", "a", HERE + ",2"))
                .get(0);
        assertEquals(OptionalDouble.of(0), reversed.moved());
        assertEquals(OptionalDouble.of(0), raised.moved());
        assertEquals(List.of(), raised.tie());
    }

    @Test
    void brokenCoordinatesAreComparedAsText() throws IOException {
        Change mended =
                changes(point("Sign", "a", "here"), point("Sign", "a", HERE)).get(0);
        assertEquals(POINT + " here " + HERE, describe(mended));
        assertEquals(OptionalDouble.empty(), mended.moved());
        assertEquals(
                1,
                changes(point("Sign", "a", "here"), point("Sign", "a", "there")).size());
    }

    @Test
    void aToleranceCoversPlacesHeightsAndMeasuresAndIsCounted() throws IOException {
        String at = "<RailConnectionInfo atMeasure='%s'/>";
        Comparison comparison = compare(
                point("Sign", "a", HERE, at.formatted("10"))
                        + point("Sign", "b", HERE)
                        + point("Sign", "c", HERE + ",1"),
                point("Sign", "a", "155000.05,463000", at.formatted("10.05"))
                        + point("Sign", "b", "155000.051,463000")
                        + point("Sign", "c", HERE + ",1.2"),
                CompareOptions.DEFAULT.withTolerance(0.05));
        assertEquals("[changed Sign b, changed Sign c]", comparison.changes().toString());
        assertEquals(
                List.of("2 moves of at most 0.05 m"), comparison.omissions().phrases());
        assertThrows(BadInputException.class, () -> CompareOptions.DEFAULT.withTolerance(Double.NaN));
    }

    @Test
    void ignoredKeysAreCountedAndDoNotMisleadThePairingOfChildren() throws IOException {
        Comparison comparison = compare(
                "<Sign puic='a' name='1'><Metadata source='x'/><A r='p' m='1' n='1'/><A r='q' m='2' n='2'/></Sign>",
                "<Sign puic='a' name='1'><Metadata source='y'/><A r='q' m='1' n='1'/><A r='p' m='2' n='2'/></Sign><Sign puic='b' x='1'><Metadata source='y'/></Sign>",
                CompareOptions.DEFAULT.withIgnored("metadata", "*.@m", "A.0.n", "Meta"));
        assertEquals(
                List.of("@x null 1"),
                comparison.changes().stream().map(ComparisonTest::describe).toList());
        assertEquals(
                "{metadata=1, *.@m=2, A.0.n=2, Meta=0}",
                comparison.omissions().ignored().toString());
    }

    @Test
    void whatVersionsOnlyRespellIsTheSameAndWhatOneLacksIsCountedApart() throws IOException {
        Comparison comparison = Comparison.of(design("1.2.4", """
                    <ATBNGBeacon puic='a'><Metadata lifeCycleStatus='ProvisionalDesign'/></ATBNGBeacon>
                    <Signal puic='b' signalType='DepartureSingle'/>
                    <RailConnection puic='c' passageRefs='x y' trainType='Unknown'/>
                    <TrackCircuit puic='d'><InsulatedJointRefs>x y</InsulatedJointRefs></TrackCircuit>
                    <PPCTrack puic='e' beginDemarcatorRef='x' endDemarcatorRef='y'/>
                    <Signal puic='f' hasWhiteLamp='False' hasWhitebarETCSIndicator='False'/>
                    <SingleSwitch puic='g'><SwitchMechanism puic='h' switchMechanismType='Central'/></SingleSwitch>"""), design("12.0.0", """
                    <AtbNgBeacon puic='a'><Metadata lifeCycleStatus='PreliminaryDesign'/></AtbNgBeacon>
                    <DepartureSignal puic='b' departureSignalType='DepartureSingle'/>
                    <RailConnection puic='c' transportType='Unknown'><PassageRefs>y x</PassageRefs></RailConnection>
                    <TrackCircuit puic='d'><DemarcationObject objectRef='y' direction='Unknown'/><DemarcationObject objectRef='x'/></TrackCircuit>
                    <PpcTrack puic='e'><DemarcationObject objectRef='z'/><DemarcationObject objectRef='x'/></PpcTrack>
                    <Signal puic='f' hasWhitebarEtcsIndicator='True'/>
                    <SingleSwitch puic='g'><SwitchMechanism puic='h' operatingType='Central' fixType='None'/></SingleSwitch>"""));
        assertEquals(
                List.of("DemarcationObject.@objectRef x y z x", "@hasWhitebarEtcsIndicator False True"),
                comparison.changes().stream().map(ComparisonTest::describe).toList());
        assertEquals(
                Map.of("@fixType", 1, "@hasWhiteLamp", 1, "DemarcationObject.@direction", 1),
                comparison.omissions().inOneVersion());
    }

    @Test
    void theFilesOwnVersionsSayWhatIsRespelledWhicheverGivesTheIcons() throws IOException {
        design("1.2.4", "<RailConnection puic='c' trainType='Both'/>");
        design("12.0.0", "<RailConnection puic='c' transportType='Both'/>");
        Function<String, Design> open = name ->
                Design.open(folder.resolve(name), IconLibrary.bundled(), ReadOptions.DEFAULT.withVersion("5.0.0"));
        assertEquals(
                List.of(),
                Comparison.of(open.apply("1.2.4.xml"), open.apply("12.0.0.xml")).changes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1.2.4  | <Sign puic='a'><RailConnectionInfo railConnectionRef='r' atMeasure='1'/></Sign> | 1.3.0 | <Sign puic='a'><TrackFunctionalViewInfo trackFunctionalViewRef='r' atMeasure='1'/></Sign>
            4.0.1  | <SingleSwitch puic='a'><SwitchMechanism puic='b' switchMechanismType='Clasped'/></SingleSwitch> | 5.0.0 | <SingleSwitch puic='a'><SwitchMechanism puic='b' fixType='Clasped'/></SingleSwitch>
            7.0.0  | <SignalingRoute puic='a'><OrderedSwitchPosition index='0' position='Left'/></SignalingRoute> | 15.1.0 | <FunctionalRoute puic='a'><OrderedSwitchPosition index='0' switchPosition='Left'/></FunctionalRoute>
            8.0.0  | <Signal puic='a'/><ErtmsSignal signalRef='a'><TAA><Path><OrderedSwitchPosition index='0' position='Left'/></Path></TAA></ErtmsSignal> | 8.1.0 | <Signal puic='a'/><ErtmsSignal signalRef='a'><TAA><Path><OrderedSwitchPosition index='0' switchPosition='Left'/></Path></TAA></ErtmsSignal>
            1.2.4  | <Signal puic='a'/><ERTMSSignal signalRef='a'><DangerPoint><DangerPointLocation atMeasure='1' direction='Upstream'/></DangerPoint></ERTMSSignal> | 5.0.0 | <Signal puic='a'/><ErtmsSignal signalRef='a'><EndOfAuthority><DangerPoint><DangerPointLocation atMeasure='1' direction='Upstream'/></DangerPoint></EndOfAuthority></ErtmsSignal>
            12.0.0 | <Sign puic='a'><Location><KmRibbonLocation kmRibbonRef='p' value='1'/><KmRibbonLocation kmRibbonRef='q' value='2'/></Location></Sign> | 13.0.0 | <Sign puic='a'/><KmRibbonLocation objectRef='a' kmRibbonRef='q' value='2'/><KmRibbonLocation objectRef='a' kmRibbonRef='p' value='1'/>
            12.0.0 | <Sign puic='a' signType='EndTrainVacancyDetection'/> | 14.0.0 | <Sign puic='a' signType='EndTrackVacancyDetection'/>
            """)
    void respellingsHoldInBothDirections(String early, String before, String late, String after) throws IOException {
        Design one = design(early, before);
        Design other = design(late, after);
        for (Comparison comparison : List.of(Comparison.of(one, other), Comparison.of(other, one))) {
            assertEquals(List.of(), comparison.changes());
            assertEquals(Map.of(), comparison.omissions().inOneVersion());
        }
    }

    @Test
    void aDerivedValueCountsOnlyAgainstAStatedOne() throws IOException {
        String derived =
                "<SingleSwitch puic='a'><DivergingPassageRefs>p</DivergingPassageRefs><Passage puic='p' sideTag='%s'/></SingleSwitch>";
        assertEquals(
                "[changed SingleSwitch.Passage p]",
                changes(derived.formatted("L"), derived.formatted("R").replace("puic='a'", "puic='A'"))
                        .toString());
        Design stated = design(
                "1.2.4",
                "<SingleSwitch puic='a' divergingDirection='Right'><Passage puic='p' sideTag='L'/></SingleSwitch>");
        assertEquals(
                List.of("@divergingDirection Right Left"),
                Comparison.of(stated, design("5.0.0", derived.formatted("L"))).changes().stream()
                        .map(ComparisonTest::describe)
                        .toList());
    }

    @Test
    void aRemovedObjectPointsToTheNearestAddedOneOfItsKindAndName() throws IOException {
        List<Change> changes = changes(
                point("Signal name='1'", "a", HERE) + point("Signal name='2'", "b", HERE) + point("Sign", "c", HERE),
                point("Signal name='1'", "far", "155030,463000")
                        + point("Signal name='1'", "near", "154990,463000")
                        + point("Signal name='2'", "beyond", "155051,463000")
                        + point("Sign name='2'", "kind", HERE)
                        + point("Sign", "unnamed", "155001,463000"));
        assertEquals(
                List.of("unnamed c", "c unnamed", "near a", "a near"),
                changes.stream()
                        .flatMap(
                                change -> change
                                        .counterpart()
                                        .map(other -> change.object().puic() + " "
                                                + other.object().puic())
                                        .stream())
                        .toList());
    }

    @Test
    void aRepeatedPuicIsAWarningAndLosesNothing() throws IOException {
        Comparison comparison = compare(
                "<Sign puic='a' name='1' v='1'/><Sign puic='a' name='2' v='2'/>",
                "<Sign puic='a' name='3' v='3'/><Sign puic='a' name='2' v='4'/><Sign puic='a' name='1' v='1.0'/>",
                CompareOptions.DEFAULT);
        assertEquals("[added Sign 3, changed Sign 2]", comparison.changes().toString());
        assertEquals(1, comparison.unchanged());
        assertEquals(2, comparison.warnings().size());
        assertTrue(
                comparison.warnings().get(0).contains("Sign 2: repeats the puic 'a' of "),
                comparison.warnings().get(0));
    }

    @Test
    void ofTwoProjectsTheNewSituationsAreComparedUnlessOthersAreNamed() throws IOException {
        Design one = Design.open(
                Sketch.project(folder.resolve("one.xml"), "<Sign puic='a'/>", "<Sign puic='b'/>"),
                IconLibrary.bundled());
        Design two = Design.open(
                Sketch.project(folder.resolve("two.xml"), "<Sign puic='b'/>", "<Sign puic='c'/>"),
                IconLibrary.bundled());
        assertEquals(
                "one.xml (new situation) to two.xml (new situation): 1 added, 1 removed, 0 changed, 0 unchanged",
                Comparison.of(one, two).toString());
        assertEquals(
                List.of(),
                Comparison.of(one, two, CompareOptions.DEFAULT.withNewSituation("initial"))
                        .changes());
    }

    @Test
    void anOverlayDeclaresWhatIsAList() throws IOException {
        IconLibrary library = new Overlay(folder.resolve("own"))
                .with("compare.yaml", "compare:\n  keys: {lists: [tags]}\n")
                .load();
        Path file =
                Sketch.project(folder.resolve("p.xml"), "<Sign puic='a' tags='x y'/>", "<Sign puic='a' tags='y x'/>");
        assertEquals(List.of(), Comparison.of(Design.open(file, library)).changes());
        assertEquals(
                1,
                Comparison.of(Design.open(file, IconLibrary.bundled()))
                        .changes()
                        .size());
    }

    @Test
    void theExampleGivesWhatThePageSays() throws IOException, InterruptedException {
        assertTrue(DocExamples.run(Path.of("docs/compare.md"), folder).contains("added Signal 104"));
        assertTrue(Files.exists(folder.resolve("out/changes.xlsx")));
    }

    private List<Change> changes(String before, String after) throws IOException {
        return compare(before, after, CompareOptions.DEFAULT).changes();
    }

    private Comparison compare(String before, String after, CompareOptions options) throws IOException {
        return Comparison.of(
                Design.open(Sketch.project(folder.resolve("project.xml"), before, after), IconLibrary.bundled()),
                options);
    }

    private Design design(String version, String objects) throws IOException {
        Path file = Sketch.design(folder.resolve(version + ".xml"), objects);
        return Design.open(
                Files.writeString(file, Files.readString(file).replace("5.0.0", version)), IconLibrary.bundled());
    }

    private static String located(String gml) {
        return "<Bridge puic='a'><Location><GeographicLocation>" + gml + "</GeographicLocation></Location></Bridge>";
    }

    private static String area(String ring) {
        return located("<gml:Polygon><gml:outerBoundaryIs><gml:LinearRing><gml:coordinates>" + ring
                + "</gml:coordinates></gml:LinearRing></gml:outerBoundaryIs></gml:Polygon>");
    }

    private static String describe(Change change) {
        return change.properties().stream()
                .map(each -> each.key() + " " + each.oldValue() + " " + each.newValue())
                .collect(Collectors.joining(", "));
    }
}
