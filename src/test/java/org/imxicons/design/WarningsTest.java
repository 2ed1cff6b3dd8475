package org.imxicons.design;

import static org.imxicons.testing.Sketch.connection;
import static org.imxicons.testing.Sketch.on;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.imxicons.IconLibrary;
import org.imxicons.imx.warning.Mention;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The values behind a design's warnings. The track is on line 1 of each file, and every other object has its own line. */
class WarningsTest {
    @TempDir
    Path folder;

    @Test
    void aFlawOfOneObjectHasItsKindPlaceAndCause() throws IOException {
        Design design = open("\n" + point("Signal name='12'", "s", "far,away"));
        String file = folder.resolve("a.xml").toString();
        Warning warning = only(design.flaws, WarningKind.UNREADABLE_POINT);
        assertEquals(List.of(new Mention(file, 2, "Situation", "Signal", "s", "12", "")), warning.objects());
        assertEquals(List.of(file, 2, "Situation"), List.of(warning.file(), warning.line(), warning.situation()));
        assertEquals("coordinates 'far,away' are not x,y or x,y,z", warning.cause());
        assertEquals(List.of(file + ":2: Signal 12: " + warning.cause()), Sketch.flaws(design.warnings()));
    }

    @Test
    void aFlawOfAFileHasNoObjects() throws IOException {
        Path file = Files.writeString(folder.resolve("a.xml"), "<ImSpoor imxVersion='5.0.1'/>");
        String name = file.toString();
        assertEquals(
                List.of(
                        Warning.ofFile(WarningKind.UNDECLARED_VERSION, name, 0, "5.0.1", "5.0.0"),
                        Warning.ofFile(WarningKind.NOTHING_TO_DRAW, name, 0)),
                Design.open(file, IconLibrary.bundled()).flaws);
    }

    @Test
    void aSummaryKeepsEveryObjectWithItsOwnLineAndCause() throws IOException {
        Design design = open(lines(7, i -> connection("c" + i, "w", "e", "gone" + i, "")));
        Warning warning = only(design.flaws, WarningKind.CONNECTION_WITHOUT_LINE);
        assertEquals(List.of(2, 3, 4, 5, 6, 7, 8), linesOf(warning));
        assertEquals(
                "its track gone6 is not in the design", warning.objects().get(6).cause());
        assertTrue(warning.message().endsWith("RailConnection c4 (its track gone4 is not in the design) and 2 more"));
    }

    @Test
    void aDesignKeepsEveryObjectOnAMissingConnectionAndAStreamSaysTheSame() throws IOException {
        Design design = open(lines(3, i -> point("Signal", "a" + i, "50,-3", on("gone", "Downstream"))));
        assertEquals(List.of(2, 3, 4), linesOf(only(design.flaws, WarningKind.MISSING_CONNECTION)));
        Path file = folder.resolve("a.xml");
        List<String> streamed = new ArrayList<>();
        DesignStream.open(file, IconLibrary.bundled(), ReadOptions.DEFAULT.withWarnings(streamed::add))
                .read(point -> {}, other -> {});
        assertEquals(
                List.of(file + ":2: Signal a0: rail connection gone is not in the design (3 references)"),
                Sketch.flaws(streamed));
        assertEquals(streamed, design.warnings());
    }

    @Test
    void everyTurnedObjectIsKeptWithTheMeaningOfItsAzimuth() throws IOException {
        Design design = open(lines(3, i -> point("Signal", "a" + i, (50 + i) + ",-3@180", on("west", "Downstream"))));
        Warning warning = only(design.flaws, WarningKind.AZIMUTH_TURNED);
        assertEquals(List.of(2, 3, 4), linesOf(warning));
        assertEquals("points away from the track", warning.objects().get(2).cause());
    }

    @Test
    void aSummaryNamesItsSituationInAProject() throws IOException {
        Path file = Sketch.project(folder.resolve("a.xml"), "", lines(2, i -> point("Signal", "s", "1,1")));
        Warning warning = only(Design.open(file, IconLibrary.bundled()).flaws, WarningKind.REPEATED_PUIC);
        assertEquals("NewSituation", warning.situation());
        assertEquals(List.of(3), linesOf(warning));
        assertEquals(file + ": NewSituation: " + warning.cause(), warning.message());
    }

    @Test
    void aComparisonKeepsTheRepeatedPuicsThatItOnlyCounts() throws IOException {
        Design design = open(lines(24, i -> point("Signal", "a" + i / 2, "50,-3")));
        List<Warning> warnings = Comparison.of(design, PassingLoop.with(folder)).flaws;
        assertEquals(11, warnings.size());
        assertEquals(List.of(3), linesOf(warnings.get(0)));
        assertEquals(List.of(23, 25), linesOf(warnings.get(10)));
        assertEquals("a.xml (old): repeats 2 more puics", warnings.get(10).message());
    }

    private Design open(String objects) throws IOException {
        return Design.open(Sketch.design(folder.resolve("a.xml"), PassingLoop.TRACKS + objects), IconLibrary.bundled());
    }

    private static String lines(int count, IntFunction<String> object) {
        return IntStream.range(0, count).mapToObj(i -> "\n" + object.apply(i)).collect(Collectors.joining());
    }

    private static Warning only(List<Warning> all, WarningKind kind) {
        List<Warning> warnings = all.stream()
                .filter(warning -> warning.kind() != WarningKind.DESIGN_OUTSIDE_BOUNDS)
                .toList();
        assertEquals(List.of(kind), warnings.stream().map(Warning::kind).toList());
        return warnings.get(0);
    }

    private static List<Integer> linesOf(Warning warning) {
        return warning.objects().stream().map(Mention::line).toList();
    }
}
