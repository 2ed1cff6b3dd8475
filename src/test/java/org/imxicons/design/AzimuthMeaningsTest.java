package org.imxicons.design;

import static org.imxicons.testing.Sketch.connection;
import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.on;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.imxicons.IconLibrary;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AzimuthMeaningsTest {
    /** Downstream runs east, so the right of its trains is south. */
    private static final String EAST = point("TrackEnd", "a", "0,0")
            + point("TrackEnd", "b", "2000,0")
            + line("Track", "t", "0,0 2000,0")
            + connection("c", "a", "b", "t", "");

    private static final String DOWN = on("c", "Downstream");
    private static final String UP = on("c", "Upstream");

    @TempDir
    Path folder;

    @Test
    void threeMeaningsInOneSituationGiveOneWarning() throws IOException {
        Design design = open(
                EAST,
                point("Signal", "travel", "20,-3@91", DOWN),
                point("Signal", "right", "40,-3@180", DOWN),
                point("Signal", "left", "60,3@0", DOWN),
                point("Signal", "fromEast", "80,3@-180", UP));
        assertEquals("91 90 90 270", azimuths(design, "travel", "right", "left", "fromEast"));
        assertEquals(
                List.of(folder.resolve("a.xml") + ": azimuth points away from the track for 2 objects, and is counted"
                        + " anticlockwise from east for 1 object; 3 were turned to face their trains"),
                Sketch.flaws(design.warnings()));
        assertEquals(-180, find(design, "fromEast").statedAzimuth().orElseThrow());
    }

    @Test
    void partsFaceWithTheirSignalWhicheverMeaningTheyHave() throws IOException {
        String parts = point("ReflectorPost", "untouched", "20,-3@90")
                + point("ReflectorPost", "touched", "30,-3@0")
                + point("ReflectorPost", "bare", "40,-3");
        Design design = open(EAST, point("Signal", "s", "100,-3@0", DOWN, parts));
        assertEquals("90 90 90 90", azimuths(design, "s", "untouched", "touched", "bare"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Unknown", "None", "Both"})
    void anObjectWithoutADirectionIsReadAsTheOthersAre(String direction) throws IOException {
        String named = direction.isEmpty() ? "" : on("c", direction);
        Design fromEast = open(EAST, signals(5, "-3@0"), point("Sign", "x", "900,-3@180", named));
        assertEquals("270", azimuths(fromEast, "x"));
        assertEquals(
                Direction.Source.CONVERTED,
                find(fromEast, "x").direction().orElseThrow().source());
        assertEquals("90", azimuths(open(EAST, signals(5, "-3@180"), point("Sign", "x", "900,-3@180", named)), "x"));
        assertEquals("180", azimuths(open(EAST, signals(5, "-3@90"), point("Sign", "x", "900,-3@180", named)), "x"));
    }

    @Test
    void tracksAloneRevealTheMeaning() throws IOException {
        Design design = open(
                line("Track", "t", "0,0 500,0"),
                point("Signal", "x", "50,-3@180"),
                point("Signal", "y", "90,3@0"),
                point("Sign", "z", "99,3@0"));
        assertEquals("90 270", azimuths(design, "x", "y"));
        assertEquals("0", azimuths(open(line("Track", "t", "0,0 500,0"), point("Signal", "lone", "90,3@0")), "lone"));
    }

    @Test
    void withoutTracksAzimuthsStandAsTheyAre() throws IOException {
        Design design = open(point("Signal", "x", "50,-3@180", DOWN));
        assertEquals("180", azimuths(design, "x"));
        assertEquals(List.of(), Sketch.flaws(design.warnings()));
    }

    @Test
    void whatFacesNoTrainKeepsAnAzimuthAcrossTheTrack() throws IOException {
        Design design = open(EAST, signals(5, "-3@180"), point("RelayCabinet", "x", "900,-5@180"));
        assertEquals("180", azimuths(design, "x"));
    }

    @Test
    void aBufferStopFollowsAToolThatCountsFromEast() throws IOException {
        String layout = EAST.replace(point("TrackEnd", "b", "2000,0"), point("BufferStop", "b", "2000,0@0"));
        assertEquals("90", azimuths(open(layout, signals(5, "-3@0")), "b"));
    }

    @Test
    void anOrdinaryFileKeepsAndNamesTheFewThatContradictIt() throws IOException {
        Design design = open(
                EAST,
                signals(50, "-3@90"),
                point("Sign name='back'", "x", "900,-3@270", DOWN),
                point("Sign", "y", "910,-3@180", DOWN));
        assertEquals("270 180", azimuths(design, "x", "y"));
        assertEquals(
                List.of(folder.resolve("a.xml") + ": the azimuth of 2 objects contradicts the direction on the rail"
                        + " connection, and is kept: Sign back, Sign y"),
                Sketch.flaws(design.warnings()));
    }

    @Test
    void aFileThatIsWrongThroughoutFollowsItsConnections() throws IOException {
        Design design = open(EAST, signals(5, "-3@270"));
        assertEquals("90", azimuths(design, "s0"));
        assertTrue(
                Sketch.flaws(design.warnings()).get(0).contains("has no known meaning for 5 objects"),
                Sketch.flaws(design.warnings()).toString());
    }

    @Test
    void eachSituationHasItsOwnMeaning() throws IOException {
        Path file = Sketch.project(folder.resolve("a.xml"), EAST + signals(5, "-3@90"), EAST + signals(5, "-3@0"));
        Design design = Design.open(file, IconLibrary.bundled());
        assertEquals("90", azimuths(design, "s0"));
        assertEquals(1, Sketch.flaws(design.warnings()).size());
        assertTrue(Sketch.flaws(design.warnings()).get(0).startsWith(file + ": NewSituation: azimuth"));
    }

    @Test
    void anglesFromEastAreFoundOnALineWhereTheyPointStraightBack() throws IOException {
        Design design = open(
                diagonal(-1000, 315),
                point("Sign", "x", "500,-504@135"),
                point("LubricationNozzle", "y", "600,-600@135"));
        assertEquals("135 315 135", azimuths(design, "s0", "x", "y"));
        assertTrue(
                Sketch.flaws(design.warnings()).get(0).contains("from east for 6 objects"),
                Sketch.flaws(design.warnings()).toString());
    }

    @Test
    void anglesFromEastAreFoundOnALineWhereTheyAreNearlyRight() throws IOException {
        assertEquals("50", azimuths(open(diagonal(839, 40)), "s0"));
        assertEquals(List.of(), Sketch.flaws(open(diagonal(1000, 45)).warnings()));
    }

    @Test
    void oneSignThatPointsBackOnSuchALineOnlyContradictsAnOrdinaryFile() throws IOException {
        Design design = open(diagonal(-1000, 135), point("Sign", "x", "500,-504@315", DOWN));
        assertEquals("315", azimuths(design, "x"));
        assertTrue(
                Sketch.flaws(design.warnings()).get(0).contains("contradicts"),
                Sketch.flaws(design.warnings()).toString());
    }

    @Test
    void theInitialSituationTellsWhatADesignToolTouched() throws IOException {
        String untouched = point("RelayCabinet", "untouched", "700,-5@180");
        Path file = Sketch.project(
                folder.resolve("a.xml"),
                EAST + signals(5, "-3@90") + untouched + point("RelayCabinet", "touched", "800,-5@200"),
                EAST + signals(5, "-3@0") + untouched + point("RelayCabinet", "touched", "800,-5@-110"));
        assertEquals("180 200", azimuths(Design.open(file, IconLibrary.bundled()), "untouched", "touched"));
    }

    @Test
    void anExportSaysForHowManyObjectsTheWayIsAGuess() throws IOException {
        Design design = open(
                EAST, signals(5, "-3@180"), point("Sign", "x", "900,3@0"), point("Sign", "filledIn", "950,3@-230"));
        assertEquals("270 270", azimuths(design, "x", "filledIn"));
        assertEquals(
                List.of(folder.resolve("a.xml") + ": azimuth points away from the track for 6 objects, and has no known"
                        + " meaning for 1 object; 7 were turned to face their trains (a guess for 1 without a"
                        + " direction: taken to stand on the right)"),
                Sketch.flaws(design.warnings()));
    }

    /** A line to x = 1000 and this y, with five signals for downstream trains. */
    private static String diagonal(int y, int azimuth) {
        return EAST.replace("2000,0", "1000," + y)
                + IntStream.range(0, 5)
                        .mapToObj(i -> point(
                                "Signal",
                                "s" + i,
                                (100 + 100 * i) + "," + ((i + 1) * y / 10 - 4) + "@" + azimuth,
                                DOWN))
                        .collect(Collectors.joining());
    }

    /** So many signals for downstream trains; {@code rest} is their y and azimuth. */
    private static String signals(int count, String rest) {
        return IntStream.range(0, count)
                .mapToObj(i -> point("Signal", "s" + i, (10 + 10 * i) + "," + rest, DOWN))
                .collect(Collectors.joining());
    }

    private Design open(String... objects) throws IOException {
        return Design.open(Sketch.design(folder.resolve("a.xml"), objects), IconLibrary.bundled());
    }

    private static DesignObject find(Design design, String puic) {
        return design.defaultSituation().find(puic).orElseThrow();
    }

    private static String azimuths(Design design, String... puics) {
        return Stream.of(puics)
                .map(puic -> ""
                        + Math.round(
                                find(design, puic).direction().orElseThrow().azimuth()))
                .collect(Collectors.joining(" "));
    }
}
