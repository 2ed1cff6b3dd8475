package org.imxicons.design;

import static org.imxicons.testing.Sketch.connection;
import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.imxicons.IconLibrary;
import org.imxicons.error.BadInputException;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Situations and puics that are absent or empty. */
class AbsentAndEmptyTest {
    private static final String PLACE = "155050,462997";
    private static final String SIGNAL = point("Signal", "s", PLACE);

    @TempDir
    Path folder;

    @Test
    void anEmptyInitialSituationExists() throws IOException {
        Design design = open(Sketch.project(file(), "", SIGNAL));
        assertEquals(1, Comparison.of(design).count(ChangeKind.ADDED));
        assertEquals(List.of(), Sketch.flaws(design.warnings()));
    }

    @Test
    void anEmptyNewSituationRemovesEverythingWithAWarning() throws IOException {
        Design design = open(Sketch.project(file(), SIGNAL, ""));
        assertEquals(1, Comparison.of(design).count(ChangeKind.REMOVED));
        assertEquals(
                List.of(file() + ": its NewSituation has no objects, so it removes all that came before it"),
                Sketch.flaws(design.warnings()));
    }

    @Test
    void anElementWithoutItsPuicIsNamedWithItsLineAndItsSubObjectsKeepTheirPath() throws IOException {
        String signal = point("Signal name='12'", "none", PLACE, point("IlluminatedSign", "i", PLACE));
        Design design = open(Sketch.design(file(), SIGNAL, signal.replace(" puic='none'", "")));
        String warning = file() + ":2: Signal 12: has no puic, so it is not read as an object";
        assertEquals(List.of(warning), Sketch.flaws(design.warnings()));
        assertEquals(List.of("Signal", "Signal.IlluminatedSign"), paths(design));

        List<String> streamed = new ArrayList<>();
        DesignStream.open(file(), IconLibrary.bundled(), ReadOptions.DEFAULT.withWarnings(streamed::add))
                .read(point -> streamed.add(point.imx().path()), other -> {});
        assertEquals(List.of("Signal", warning, "Signal.IlluminatedSign"), Sketch.flaws(streamed));
    }

    @Test
    void aSubObjectWithoutItsPuicIsNamedToo() throws IOException {
        String mechanism = "\n<SwitchMechanism name='A'>" + point("Lock", "l", PLACE) + "</SwitchMechanism>";
        Design design = open(Sketch.design(file(), point("SingleSwitch", "w", PLACE, mechanism)));
        assertEquals(
                List.of(file() + ":2: SingleSwitch.SwitchMechanism A: has no puic, so it is not read as an object"),
                Sketch.flaws(design.warnings()));
        assertEquals(List.of("SingleSwitch", "SingleSwitch.SwitchMechanism.Lock"), paths(design));
    }

    @Test
    void objectsWithAnEmptyPuicAreDrawnAndNamedAndNeverPairUp() throws IOException {
        String two = "\n" + point("Signal name='1'", "", PLACE) + "\n" + point("Signal name='2'", "  ", PLACE);
        Design design = open(Sketch.project(file(), two, two));
        assertEquals(4, Sketch.flaws(design.warnings()).size());
        assertTrue(Sketch.flaws(design.warnings()).get(1).startsWith(file() + ":3: Signal 2: its puic is empty"));
        assertTrue(design.defaultSituation().objects().stream()
                .allMatch(each -> each.symbol().isPresent()));
        assertTrue(design.defaultSituation().find("").isEmpty());

        Comparison comparison = Comparison.of(design);
        assertTrue(comparison.toString().endsWith("2 added, 2 removed, 0 changed, 0 unchanged"));
        assertEquals(List.of(), comparison.warnings());
    }

    @Test
    void aConnectionWithAnEmptyPuicLendsNothingToOtherSuchObjects() throws IOException {
        String track = line("Track", "t", "155000,463000 155200,463000")
                .replace("<Location>", "<Metadata lifeCycleStatus='Removed'/><Location>");
        Design design = open(Sketch.design(
                file(),
                point("Signal", "", PLACE),
                track,
                point("BufferStop", "w", "155000,463000"),
                connection("", "w", "e", "t", "")));
        assertTrue(design.defaultSituation().find("t").orElseThrow().status().isPresent());
        assertTrue(design.defaultSituation().objects().get(0).status().isEmpty());
    }

    @Test
    void version0IsRecognisedInAProjectWhateverVersionIsAskedFor() throws IOException {
        Files.writeString(
                file(),
                "<IMSpoor><Project puic='p'><NewSituation><RailTopology><Edges><Edge puic='e'/></Edges></RailTopology>"
                        + "</NewSituation></Project></IMSpoor>");
        for (ReadOptions options : List.of(ReadOptions.DEFAULT, ReadOptions.DEFAULT.withVersion("5.0.0"))) {
            BadInputException refusal =
                    assertThrows(BadInputException.class, () -> Design.open(file(), IconLibrary.bundled(), options));
            assertTrue(refusal.getMessage().contains("is IMX 0.x"), refusal.getMessage());
        }
        assertEquals(
                List.of("Signal"), paths(open(Sketch.design(file(), SIGNAL, "<Extensions><Edges/></Extensions>"))));
    }

    private Path file() {
        return folder.resolve("a.xml");
    }

    private static Design open(Path file) {
        return Design.open(file, IconLibrary.bundled());
    }

    private static List<String> paths(Design design) {
        return design.defaultSituation().objects().stream()
                .map(DesignObject::path)
                .toList();
    }
}
