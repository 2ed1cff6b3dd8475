package org.imxicons.design;

import static org.imxicons.testing.Sketch.connection;
import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.on;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.imxicons.IconLibrary;
import org.imxicons.testing.Overlay;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How much a change matters, what has moved or turned, and what is compared besides objects. */
class ChangeLevelsTest {
    private static final String TRACK = line("Track", "t", "155000,463000 155500,463000")
            + point("BufferStop", "w", "155000,463000")
            + point("BufferStop", "e", "155500,463000");
    private static final String EASTWARDS = TRACK + connection("c", "w", "e", "t", "");
    private static final String WESTWARDS = TRACK + connection("c", "e", "w", "t", "");
    private static final String BESIDE = "155100,462997";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            5.0.0 | <Sign puic='a'><Metadata source='x'/></Sign> | 5.0.0 | <Sign puic='a'><Metadata source='y'/></Sign> | BOOKKEEPING [BOOKKEEPING]
            5.0.0 | <Sign puic='a' own='1'><Metadata source='x'/></Sign> | 5.0.0 | <Sign puic='a' own='2'><Metadata source='y'/></Sign> | DESIGN [DESIGN, BOOKKEEPING]
            5.0.0 | <Sign puic='a'><Metadata lifeCycleStatus='Existing'/></Sign> | 5.0.0 | <Sign puic='a'><Metadata lifeCycleStatus='FinalDesign'/></Sign> | DESIGN [DESIGN]
            13.0.0 | <Sign puic='a'/> | 13.0.0 | <Sign puic='a'/><KmRibbonLocation objectRef='a' value='5'/> | BOOKKEEPING [BOOKKEEPING]
            12.0.0 | <Signal puic='a'/><ErtmsSignal signalRef='a'><AtafLocation atMeasure='1'/></ErtmsSignal> | 12.0.0 | <Signal puic='a'/><ErtmsSignal signalRef='a'><AtafLocation atMeasure='90'/></ErtmsSignal> | DESIGN [DESIGN]
            1.2.4 | <Sign puic='a' signType='SignalCountdownMarker'/> | 12.0.0 | <Sign puic='a' signType='Unknown' signText='SignalCountdownMarker'/> | FORMAT [FORMAT, FORMAT]
            1.2.4 | <Sign puic='a' signType='SignalCountdownMarker'/> | 12.0.0 | <Sign puic='a' signType='Unknown' signText='Other'/> | DESIGN [FORMAT, DESIGN]
            1.2.4 | <Sign puic='a' signType='EndTrainVacancyDetection'/> | 12.0.0 | <Sign puic='a' signType='Unknown'/> | DESIGN [DESIGN]
            1.2.4 | <Signal puic='s'><StopConnection stopConnectionControlCode='Automatic'/></Signal> | 12.0.0 | <Signal puic='s'/><StopConnection puic='a' signalRef='s' stopConnectionControlCode='Automatic'/> | FORMAT [FORMAT, FORMAT]
            1.2.4 | <Signal puic='s'/> | 12.0.0 | <Signal puic='s'/><StopConnection puic='a' signalRef='s'/> | DESIGN [DESIGN]
            """)
    void aChangeAndEachOfItsPropertiesHaveALevel(String early, String before, String late, String after, String levels)
            throws IOException {
        Change change = find(Comparison.of(design("old", early, before), design("new", late, after)), "a");
        assertEquals(levels, change.level() + " " + change.propertyLevels());
    }

    @Test
    void aDroppedValueThatMakesWayForAnotherSymbolIsAChangeOfTheDesign() throws IOException {
        Comparison comparison = Comparison.of(
                design("old", "1.2.4", point("Sign signType='SignalCountdownMarker'", "a", BESIDE)),
                design("new", "12.0.0", point("Sign signType='StopSignal'", "a", BESIDE)));
        assertEquals(ChangeLevel.DESIGN, find(comparison, "a").level());
    }

    @Test
    void anOverlayDeclaresTheLevels() throws IOException {
        IconLibrary library = new Overlay(folder.resolve("own"))
                .with("compare.yaml", "compare:\n  levels: {bookkeeping: [note], format: [code]}\n")
                .load();
        Path file = Sketch.project(
                folder.resolve("p.xml"), "<Sign puic='a'/>", "<Sign puic='a' note='1' code='2' accuracy='3'/>");
        assertEquals(
                List.of(ChangeLevel.BOOKKEEPING, ChangeLevel.FORMAT, ChangeLevel.DESIGN),
                find(Comparison.of(Design.open(file, library)), "a").propertyLevels());
    }

    @Test
    void anObjectThatHasOnlyAMeasureMovesWithIt() throws IOException {
        String marker = "<DemarcationMarker puic='a'><RailConnectionInfo railConnectionRef='c' atMeasure='%d'/>"
                + "</DemarcationMarker>";
        Change change = find(compare(EASTWARDS + marker.formatted(10), EASTWARDS + marker.formatted(40)), "a");
        assertEquals(30, change.moved().orElseThrow(), 1e-6);
        assertEquals(ChangeLevel.DESIGN, change.level());
    }

    @Test
    void aMoveThatFilesWouldShowAsZeroIsNoMove() throws IOException {
        Change change = find(compare(point("Sign", "a", BESIDE), point("Sign", "a", BESIDE + ".0003")), "a");
        assertFalse(change.hasMoved());
        assertEquals(List.of(), change.tie());
    }

    @ParameterizedTest
    @CsvSource({
        // No azimuth, and then the direction of travel, the direction away from the track and an angle from east.
        "'', Downstream, '', Upstream, 180",
        "@90, Downstream, @270, Upstream, 180",
        "@180, Downstream, @180, Upstream, 180",
        "@0, Downstream, @180, Upstream, 180",
        "@90, Downstream, @98, Downstream, 8",
        "@93, Downstream, @180, Downstream, 0",
        "@90, Downstream, @0, Downstream, 0",
        "'', Unknown, @270, Upstream,"
    })
    void aTurnIsMeasuredBetweenTheDirectionsWhateverTheAzimuthsMean(
            String oldAzimuth, String oldWay, String newAzimuth, String newWay, Double degrees) throws IOException {
        Comparison comparison = compare(
                EASTWARDS + point("Signal", "a", BESIDE + oldAzimuth, on("c", oldWay)),
                EASTWARDS + point("Signal", "a", BESIDE + newAzimuth, on("c", newWay)));
        assertEquals(
                degrees == null ? OptionalDouble.empty() : OptionalDouble.of(degrees),
                find(comparison, "a").turned());
    }

    @Test
    void aSignalOnAReversedLinkHasTurnedWhateverIsIgnoredButAGuessHasNot() throws IOException {
        String objects = point("Signal", "a", BESIDE, on("c", "Downstream"))
                + point("Signal", "b", BESIDE, on("c", "Unknown"), point("IlluminatedSign", "part", BESIDE));
        Path file = Sketch.project(folder.resolve("p.xml"), EASTWARDS + objects, WESTWARDS + objects);
        List<Change> changes = Comparison.of(
                        Design.open(file, IconLibrary.bundled()), CompareOptions.DEFAULT.withIgnored("*"))
                .changes();
        assertEquals("[changed Signal a]", changes.toString());
        assertEquals(OptionalDouble.of(180), changes.get(0).turned());
        assertEquals(
                List.of(new PropertyChange("facing", "90", "270")),
                changes.get(0).properties());
    }

    @Test
    void projectAreasPairUpByTheirTag() throws IOException {
        Comparison comparison = Comparison.of(
                design("old", "5.0.0", TRACK + area("UserArea", 10) + area("WorkArea", 20)),
                design("new", "5.0.0", TRACK + area("ContextArea", 90) + area("WorkArea", 25) + area("UserArea", 10)));
        assertEquals(
                List.of("ADDED ContextArea", "CHANGED WorkArea"),
                comparison.changes().stream()
                        .map(change -> change.kind() + " " + change.object().path())
                        .toList());
        assertEquals(OptionalDouble.of(5), comparison.changes().get(1).moved());
        assertEquals(3, comparison.unchanged());
    }

    @Test
    void anExtensionWithoutAnObjectIsComparedByItself() throws IOException {
        String stays = "<ErtmsSignal signalRef='a' v='1'/>";
        Comparison comparison = compare(
                "<Signal puic='a'/>" + stays
                        + "<ErtmsSignal signalRef='b' v='2'/><ErtmsRoute functionalRouteRef='c' v='4'/>",
                stays + "<ErtmsSignal signalRef='B' v='3'/>");
        assertEquals(
                List.of(
                        List.of(new PropertyChange("ErtmsRoute.@v", "4", null)),
                        List.of(new PropertyChange("ErtmsSignal.@v", "2", "3")),
                        List.of(new PropertyChange("ErtmsSignal.@v", "1", null))),
                comparison.changes().stream().map(Change::properties).toList());
        assertEquals("removed Signal a", comparison.changes().get(2).toString());
    }

    @Test
    void whatWasNotReadIsNamedAsLeftOut() throws IOException {
        Comparison comparison = Comparison.of(
                design("old", "5.0.0", TRACK + "<Notes><Note text='x'/></Notes>"),
                design("new", "5.0.0", TRACK + "<Signals><Signal name='1'/></Signals>"));
        assertEquals(
                List.of(
                        "elements of old.xml that are not read (1 Note)",
                        "objects of new.xml that have no puic (1 Signal)"),
                comparison.leftOut());
    }

    private static String area(String tag, int width) {
        return "<%s><gml:Polygon><gml:outerBoundaryIs><gml:LinearRing><gml:coordinates>".formatted(tag)
                + "155000,463000 %d,463000 %<d,463010 155000,463010 155000,463000".formatted(155000 + width)
                + "</gml:coordinates></gml:LinearRing></gml:outerBoundaryIs></gml:Polygon></%s>".formatted(tag);
    }

    private static Change find(Comparison comparison, String puic) {
        return comparison
                .changeOf(comparison.newSide().situation().find(puic).orElseThrow())
                .orElseThrow();
    }

    private Comparison compare(String before, String after) throws IOException {
        return Comparison.of(
                Design.open(Sketch.project(folder.resolve("project.xml"), before, after), IconLibrary.bundled()));
    }

    private Design design(String name, String version, String objects) throws IOException {
        Path file = Sketch.design(folder.resolve(name + ".xml"), objects);
        return Design.open(
                Files.writeString(file, Files.readString(file).replace("5.0.0", version)), IconLibrary.bundled());
    }
}
