package org.imxicons.design;

import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.on;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.Side;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.Designs;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.testing.ChildJvm;
import org.imxicons.testing.DocExamples;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignTest {
    private static final IconLibrary ICONS = IconLibrary.bundled();
    private static final String SIGNAL = "Signal signalType='Controlled' signalPosition='High'";
    private static final String AREA =
            "<WorkArea><gml:Polygon><gml:outerBoundaryIs><gml:LinearRing><gml:coordinates>0,0 9,0 9,9 0,0"
                    + "</gml:coordinates></gml:LinearRing></gml:outerBoundaryIs></gml:Polygon></WorkArea>";

    @TempDir
    Path folder;

    @Test
    void opensOnTheNewSituationWhateverTheOrder() throws IOException {
        Design design = Design.open(
                file(
                        "5.0.0",
                        "<Project puic='p'><NewSituation>" + point(SIGNAL, "s", "2,0")
                                + "</NewSituation><InitialSituation>" + point(SIGNAL, "s", "1,0")
                                + "</InitialSituation><ProjectMetadata>" + AREA + "</ProjectMetadata></Project>"),
                ICONS);
        assertEquals("[Initial situation, New situation]", design.situations().toString());
        assertEquals(
                Optional.of(new Point(2, 0)),
                design.defaultSituation().find("S").orElseThrow().point());
        assertSame(design.situations().get(0), design.situation("initial"));
        assertEquals(
                "the design has no situation 'old'; it has InitialSituation and NewSituation",
                assertThrows(BadInputException.class, () -> design.situation("old"))
                        .getMessage());
        for (Situation situation : design.situations()) {
            DesignObject area = situation.projectAreas().get(0);
            assertEquals(
                    List.of("WorkArea", "", 1),
                    List.of(area.path(), area.puic(), area.polygons().size()));
            assertEquals(Icon.Geometry.AREA, area.symbol().orElseThrow().geometry());
            assertEquals(1, situation.objects().size());
        }
    }

    @Test
    void theVersionIsChosenAlikeForBothWaysToRead() throws IOException {
        Path file = file("5.0.7", point(SIGNAL, "s", "1,0"));
        List<String> heard = new ArrayList<>();
        Design design = Design.open(file, ICONS, ReadOptions.DEFAULT.withWarnings(heard::add));
        assertEquals("5.0.0", design.version());
        assertEquals(
                List.of(file + ": IMX 5.0.7 is not a declared version; using the icons of 5.0.0"),
                Sketch.flaws(design.warnings()));
        assertEquals(design.warnings(), heard);
        assertEquals(
                "5.0.0", DesignStream.open(file, ICONS, ReadOptions.DEFAULT).version());
        assertEquals(
                "1.2.4",
                Design.open(file, ICONS, ReadOptions.DEFAULT.withVersion("v124"))
                        .version());
        assertThrows(BadInputException.class, () -> Design.open(file, ICONS, ReadOptions.DEFAULT.withStrict(true)));
    }

    @Test
    void aDesignWithNothingToDrawGetsAWarning() throws IOException {
        Path file = file("5.0.0", "<Telegram puic='t'/>");
        List<String> expected = List.of(file + ": has nothing to draw: no object in it has a point, a line or an area");
        assertEquals(expected, Design.open(file, ICONS).warnings());
        List<String> heard = new ArrayList<>();
        DesignStream.open(file, ICONS, ReadOptions.DEFAULT.withWarnings(heard::add))
                .read(point -> {}, other -> {});
        assertEquals(expected, heard);
    }

    @Test
    void anObjectKnowsItsConnectionMeasureSideAndKilometre() throws IOException {
        String stated = point(
                        SIGNAL,
                        "x",
                        "400,13",
                        "<RailConnectionInfo railConnectionRef='loop' direction='Upstream' atMeasure='401.5'/>")
                .replace("</Location>", "<KmRibbonLocation value='26522'/></Location>");
        Situation situation = PassingLoop.with(
                        folder, stated, point("Sign", "y", "950,-4"), point("Sign", "z", "950,400"))
                .defaultSituation();
        DesignObject signal = situation.find("x").orElseThrow();
        assertEquals(
                Optional.of(new TrackPosition(situation.find("loop").orElseThrow(), 401.5, true)), signal.position());
        assertEquals(Optional.of(Side.LEFT), signal.side());
        assertEquals(OptionalDouble.of(26.522), signal.kilometre());
        assertEquals(0, signal.rotation(), 1e-9);
        TrackPosition guessed = situation.find("y").orElseThrow().position().orElseThrow();
        assertEquals(
                List.of("east", 150L, false),
                List.of(guessed.connection().puic(), Math.round(guessed.measure()), guessed.isStated()));
        assertTrue(situation.find("z").orElseThrow().isRemote());
        assertTrue(situation.find("jm").orElseThrow().isOnTrack());
        assertFalse(signal.isOnTrack() || signal.isRemote());
    }

    @Test
    void theSideIsMeasuredOrElseTheStatedRail() throws IOException {
        Situation situation = PassingLoop.with(
                        folder,
                        point("AxleCounterDetectionPoint rail='LeftRail'", "down", "50,0", on("west", "None")),
                        point("AxleCounterDetectionPoint rail='LeftRail'", "up", "60,0", on("west", "Upstream")),
                        line("PlatformWall", "wall", "300,-1.7 400,-1.7"))
                .defaultSituation();
        assertEquals(
                List.of(
                        Optional.of(Side.LEFT),
                        Optional.of(Side.RIGHT),
                        Optional.of(Side.RIGHT),
                        Optional.of(Side.RIGHT),
                        Optional.empty()),
                Stream.of("down", "up", "wall", "m1", "jw")
                        .map(puic -> situation.find(puic).orElseThrow().side())
                        .toList());
    }

    @Test
    void theSymbolIsFinishedForTheMap() throws IOException {
        String removed = "<Metadata lifeCycleStatus='Removed'/>";
        DesignObject sign = PassingLoop.with(
                        folder,
                        point(
                                "SpeedSign speedSignType='MaximumSpeed' speed='60'",
                                "x",
                                "50,-3",
                                on("west", "Upstream"),
                                removed))
                .defaultSituation()
                .find("x")
                .orElseThrow();
        Icon unturned = sign.icon()
                .orElseThrow()
                .onSide(Side.LEFT)
                .withStatusOf(sign.imx().properties());
        assertEquals(180, sign.rotation(), 1e-9);
        assertEquals(Optional.of(unturned), sign.unturnedSymbol());
        assertEquals(Optional.of(unturned.readableAt(180)), sign.symbol());
        assertEquals(
                3,
                Stream.of(sign.icon(), sign.unturnedSymbol(), sign.symbol())
                        .distinct()
                        .count());
    }

    @Test
    void aConnectionHasTheStatusOfItsTrack() throws IOException {
        String removed = "<Metadata lifeCycleStatus='Removed'/>";
        String layout = PassingLoop.TRACKS
                .replace("<Track puic='tm'>", "<Track puic='tm'>" + removed)
                .replace("<Track puic='tl'>", "<Track puic='tl'><Metadata lifeCycleStatus='Existing'/>")
                .replace("puic='loop'>", "puic='loop'>" + removed);
        Situation situation = Design.open(file("5.0.0", layout), ICONS).defaultSituation();
        DesignObject main = situation.find("main").orElseThrow();
        DesignObject loop = situation.find("loop").orElseThrow();
        assertFalse(main.symbol().equals(main.icon()));
        assertEquals(Optional.of("removed"), main.status());
        assertEquals(loop.icon(), loop.symbol());
        assertEquals(Optional.of("existing"), loop.status());
    }

    @Test
    void aPartWithoutAStatusGoesWithItsParent() throws IOException {
        String signal = point(
                SIGNAL, "s", "50,-3", "<Metadata lifeCycleStatus='Removed'/>", point("ReflectorPost", "x", "20,-3"));
        DesignObject post =
                PassingLoop.with(folder, signal).defaultSituation().find("x").orElseThrow();
        assertEquals(Optional.of("removed"), post.status());
        assertTrue(post.symbol().orElseThrow().id().contains("is-removed"));
    }

    @Test
    void aKilometreCanBeStatedApartFromItsObject() throws IOException {
        String values = "<KilometerValues><KmRibbonLocation objectRef='JW' value='26522'/></KilometerValues>";
        Situation situation = PassingLoop.with(folder, values).defaultSituation();
        assertEquals(
                OptionalDouble.of(26.522), situation.find("jw").orElseThrow().kilometre());
        assertEquals(OptionalDouble.empty(), situation.find("je").orElseThrow().kilometre());
    }

    @Test
    void whatStandsStraightAheadOfATrackEndIsOnNeitherSide() throws IOException {
        Design design = PassingLoop.with(folder, point("Sign", "x", "1003,0.1", on("east", "Downstream")));
        assertEquals(
                Optional.empty(),
                design.defaultSituation().find("x").orElseThrow().side());
    }

    @Test
    void aRepeatedPuicAndAFarConnectionGetAWarning() throws IOException {
        Design design = PassingLoop.with(folder, point("Sign name='twin'", "JW", "900,-3", on("west", "Downstream")));
        assertEquals(
                Stream.of(
                                "the puic of 1 object is that of an earlier one, to which references lead: Sign twin",
                                "the direction of 1 object comes from a rail connection more than 100 m away: Sign twin")
                        .map(warning -> folder.resolve("a.xml") + ": " + warning)
                        .toList(),
                Sketch.flaws(design.warnings()));
    }

    @Test
    void aSwitchThatLacksAPassageKeepsItsDirectionAndItsConnections() throws IOException {
        String layout = PassingLoop.TRACKS.replace(Sketch.line("Passage", "s2r", "800,0 770,10"), "");
        Situation situation = Design.open(file("5.0.0", layout), ICONS).defaultSituation();
        assertEquals(
                270,
                situation.find("s2").orElseThrow().direction().orElseThrow().azimuth(),
                1e-9);
        assertEquals(
                PassingLoop.LOOP_METRES, situation.find("loop").orElseThrow().length(), 1e-9);
        assertEquals(
                Optional.of("its passage s2r is missing"),
                situation.find("loop").orElseThrow().whyPlaceIsDoubtful());
    }

    @Test
    void referencesLeadBothWays() throws IOException {
        Situation situation = PassingLoop.with(
                        folder,
                        "<Telegram puic='x' name='je' baliseRef='JW'><OtherRefs>jm gone jw</OtherRefs></Telegram>")
                .defaultSituation();
        DesignObject telegram = situation.find("x").orElseThrow();
        DesignObject first = situation.find("jw").orElseThrow();
        assertEquals(
                Map.of(
                        "@baliseRef",
                        List.of(first),
                        "OtherRefs",
                        List.of(situation.find("jm").orElseThrow(), first)),
                telegram.references());
        assertEquals(List.of(telegram), first.referrers());
        assertEquals(Optional.empty(), telegram.icon());
        assertEquals(Optional.empty(), telegram.whyNotPlaced());
    }

    @Test
    void theStreamGivesTheIconsOfTheModel() {
        Path station = Path.of("examples/station.xml");
        List<PointObject> streamed = new ArrayList<>();
        List<ImxObject> others = new ArrayList<>();
        DesignStream.open(station, ICONS, ReadOptions.DEFAULT).read(streamed::add, others::add);
        List<DesignObject> all = Design.open(station, ICONS).situations().stream()
                .flatMap(each -> each.objects().stream())
                .toList();
        assertEquals(all.size(), streamed.size() + others.size());
        assertEquals(
                streamed.stream()
                        .map(each -> List.of(each.icon(), each.combinedIcon(), each.drawnByParent()))
                        .toList(),
                all.stream()
                        .filter(each -> each.imx().isPoint())
                        .map(each -> List.of(
                                each.icon().orElseThrow(),
                                each.combinedIcon(),
                                each.symbol().isEmpty()))
                        .toList());
        assertTrue(streamed.stream().anyMatch(PointObject::drawnByParent));
    }

    @Test
    void withoutJtsTheStreamWorksAndTheModelSaysWhatToAdd() throws IOException, InterruptedException {
        file("5.0.0", point(SIGNAL, "s", "1,0"));
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.contains("jts-core"))
                .collect(Collectors.joining(File.pathSeparator));
        assertEquals(
                "SignalHigh\nOpening a design needs the optional dependency org.locationtech.jts:jts-core; add it to the class path\n",
                ChildJvm.run(folder, List.of("-cp", classPath, WithoutJts.class.getName()), Map.of()));
    }

    static final class WithoutJts {
        public static void main(String[] arguments) {
            DesignStream.open(Path.of("a.xml"), IconLibrary.bundled(), ReadOptions.DEFAULT)
                    .read(point -> System.out.println(point.icon().name()), other -> {});
            try {
                Design.open(Path.of("a.xml"), IconLibrary.bundled());
            } catch (IllegalStateException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    void theExamplesGiveWhatThePageSays() throws IOException, InterruptedException {
        assertTrue(DocExamples.run(Path.of("docs/design.md"), folder).contains("SignalHigh"));
    }

    private Path file(String version, String content) throws IOException {
        return Files.writeString(folder.resolve("a.xml"), Designs.document("ImSpoor", version, content));
    }
}
