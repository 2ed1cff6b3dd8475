package org.imxicons.design.check;

import static org.imxicons.design.check.CleanLine.area;
import static org.imxicons.design.check.CleanLine.found;
import static org.imxicons.design.check.CleanLine.place;
import static org.imxicons.design.check.CleanLine.puic;
import static org.imxicons.design.check.CleanLine.relatedTo;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.design.DesignFinding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled checks on places, on the network and on what a project changes. */
class TrackChecksTest {
    private final CleanLine line = new CleanLine(2);

    @TempDir
    Path folder;

    /** Asserts that there is one finding, and which. */
    private static void assertOnly(Design design, String checkAndName, String message, String... related) {
        assertEquals(List.of(checkAndName), found(design));
        DesignFinding finding = design.findings().get(0);
        assertEquals(message, finding.message());
        assertEquals(List.of(related), relatedTo(finding));
    }

    private void assertOnly(String checkAndName, String message, String... related) throws IOException {
        assertOnly(line.open(folder), checkAndName, message, related);
    }

    private Design project(String areas, String... listed) throws IOException {
        return line.openProject(folder, new CleanLine(2), areas, listed);
    }

    @Test
    void aCleanDesignAndAProjectThatChangesNothingHaveNoFindings() throws IOException {
        assertEquals(List.of(), found(line.open(folder)));
        assertEquals(List.of(), found(project(area("WorkArea", 0, 10), "s0")));
    }

    @ParameterizedTest
    @CsvSource({
        "100.099, ''",
        "100.1, InexactMeasure s0",
        "98.001, InexactMeasure s0",
        "102, WrongMeasure s0",
        "600.05, WrongMeasure s0",
        "601, MeasureOutsideConnection s0",
        "-1, MeasureOutsideConnection s0"
    })
    void aMeasureHasOneFindingThatFitsHowFarOffItIs(String measure, String expected) throws IOException {
        line.edit("s0", "'100'", "'" + measure + "'");
        assertEquals(expected, String.join(", ", found(line.open(folder))));
    }

    @Test
    void theChecksHoldInEveryVersion() throws IOException {
        line.reverse(0).edit("s1", "'100'", "'90'").edit("t1", place(1450, -3), place(1450, -30));
        line.link("loop1", "a1", 1, "b1", 2);
        List<String> slips =
                List.of("FarFromConnection t1", "PortUsedTwice a1", "ReversedConnection main0", "WrongMeasure s1");
        for (String version : IconLibrary.bundled().versions()) {
            // The line is written in the words of 5.0.0, of which other versions lack some.
            List<String> found = found(line.openAs(version, folder)).stream()
                    .filter(finding -> !finding.startsWith("Unknown"))
                    .toList();
            assertEquals(slips, found, version);
        }
    }

    @Test
    void aWrongMeasureGivesTheRightOneAlsoOnASecondConnection() throws IOException {
        String second = "<RailConnectionInfo railConnectionRef='" + puic("line0") + "' atMeasure='140'/>";
        line.edit("i0", "</InsulatedJoint>", second + "</InsulatedJoint>");
        assertEquals(
                "its measure is 140 but its coordinates lie at 200, a difference of 60 m, expected less than 2",
                line.open(folder).findings().get(0).message());
    }

    @Test
    void aFragmentPastTheEndIsNotAlsoADoubtfulPlace() throws IOException {
        String fragment = "<TrackFragments><TrackFragment railConnectionRef='" + puic("main0")
                + "' fromMeasure='500' toMeasure='700'/></TrackFragments>";
        line.add("TrackCircuit", "long", "", fragment);
        assertOnly(
                "MeasureOutsideConnection long",
                "its toMeasure is 700, expected 0 to 600, the length of RailConnection main0",
                "main0");
    }

    @ParameterizedTest
    @CsvSource({"60", "160"})
    void aSignalFarFromItsTrackIsNotAlsoAWrongMeasure(int metres) throws IOException {
        line.edit("s0", place(300, -3), place(330, -metres));
        assertOnly(
                "FarFromConnection s0",
                "it stands " + metres + " m from its rail connection, expected at most 20",
                "main0");
    }

    @Test
    void anAzimuthAgainstTheDirectionGivesBothAndIsNotAlsoATurn() throws IOException {
        line.edit("s0", "<GeographicLocation", "<GeographicLocation azimuth='268'");
        assertOnly(
                project(""),
                "AzimuthAgainstDirection s0",
                "its azimuth is 268, expected about 90, which is its direction on the rail connection");
    }

    @Test
    void measuresFromTheOtherEndAreOneFinding() throws IOException {
        line.reverse(0);
        String[] objects = {"i0", "j0", "k0", "s0", "t0", "u0"};
        String example = ": Signal s0 is at 100, expected 500";
        assertOnly("ReversedConnection main0", "the measures on it count from its other end" + example, objects);
        assertOnly(
                project(""),
                "ReversedConnection main0",
                "the measures on it count from its other end, which turns round 3 signals and signs" + example,
                objects);
    }

    @Test
    void aReversedConnectionDoesNotHideAMeasureThatFitsNeitherEnd() throws IOException {
        line.reverse(0).edit("u0", "'450'", "'20'");
        assertEquals(List.of("ReversedConnection main0", "WrongMeasure u0"), found(line.open(folder)));
    }

    @Test
    void twoMirroredMeasuresAmongRightOnesDoNotReverseTheConnection() throws IOException {
        line.edit("s0", "'100'", "'500'").edit("u0", "'450'", "'150'");
        assertEquals(List.of("WrongMeasure s0", "WrongMeasure u0"), found(line.open(folder)));
    }

    @Test
    void measuresThatAreAllOffByTheSameAreOneFinding() throws IOException {
        Slip.remeasure(line, 0, measure -> measure + 7);
        assertOnly(
                "ShiftedMeasures main0",
                "all 6 measures on it differ by 7 m from their coordinates, expected less than 2",
                "i0",
                "j0",
                "k0",
                "s0",
                "t0",
                "u0");
    }

    @Test
    void aMissingLinkLeavesNoJunctionShortOfALeg() throws IOException {
        line.remove("link-main0");
        assertOnly("ConnectionWithoutLink main0", "it has 0 links to say between which junctions it runs, expected 1");
    }

    @Test
    void aMissingPassageExplainsTheMeasuresThatItShifts() throws IOException {
        line.edit("main0", puic("a0-1") + " ", "");
        assertOnly(
                "ConnectionWithoutPassage main0",
                "it ends in SingleSwitch a0 but has none of its passages, expected one",
                "a0",
                "i0",
                "j0",
                "k0",
                "s0",
                "t0",
                "u0");
    }

    @Test
    void aGapBetweenTrackAndPassageIsMeasured() throws IOException {
        line.edit("track-main0", place(770, 0), place(766, 0));
        assertOnly("ConnectionInPieces main0", "its track and passages leave 4 m open, expected at most 0.5");
    }

    @Test
    void aSwitchThatLacksALegIsAnErrorUnlessItIsAtTheEdge() throws IOException {
        line.remove("line2", "link-line2", "track-line2", "east");
        assertEquals(List.of(), found(line.open(folder)));
        assertEquals(List.of(), found(line.openProject(folder, line, area("UserArea", 0, 1500))));
        assertOnly(
                line.openProject(folder, line, area("UserArea", 0, 2000)),
                "TooFewLegs b1",
                "it is the end of 2 of the 3 rail connections that it needs",
                "loop1",
                "main1");
        line.remove("loop0", "link-loop0");
        assertEquals(List.of("TooFewLegs a0", "TooFewLegs b0"), found(line.open(folder)));
    }

    @Test
    void aLegTooManyIsNotAlsoAPortUsedTwice() throws IOException {
        line.add(
                "RailConnection",
                "twin",
                " trackRef='" + puic("track-line2") + "'",
                CleanLine.refs("PassageRefs", "b1-0"));
        line.link("twin", "b1", 0, "east", 0);
        assertEquals(List.of("TooManyLegs b1", "TooManyLegs east"), found(line.open(folder)));
    }

    @Test
    void aPortTakesOneConnection() throws IOException {
        line.link("loop0", "a0", 1, "b0", 2);
        assertOnly("PortUsedTwice a0", "several links use its port 1, expected one", "line0", "loop0", "main0");
    }

    @Test
    void aSectionThatCoversTwoOthersIsOneFinding() throws IOException {
        line.add("TrackCircuit", "ik", "", CleanLine.refs("InsulatedJointRefs", "i0", "k0"));
        assertOnly(
                "OverlappingSections ik",
                "it shares 200 m of track with TrackCircuit jk0, expected at most 5",
                "ij0",
                "jk0");
    }

    @Test
    void sectionsWithOtherFunctionsMayOverlap() throws IOException {
        String whole = "<TrackFragments><TrackFragment railConnectionRef='" + puic("main0")
                + "' fromMeasure='0' toMeasure='600'/></TrackFragments>";
        line.add("AxleCounterSection", "block", " axleCounterFunction='BlockDetection'", whole);
        line.add("AxleCounterSection", "near", " axleCounterFunction='Announcement'", whole);
        line.add("AxleCounterSection", "far", " axleCounterFunction='Announcement'", whole);
        assertEquals(List.of(), found(line.open(folder)));
    }

    @Test
    void aSignalMayOnlyTurnRoundIfItAlsoMoves() throws IOException {
        line.edit("s0", "Downstream", "Upstream");
        assertOnly(project(""), "TurnedRound s0", "it has not moved but has turned 180 degrees, expected at most 90");
        line.edit("s0", place(300, -3), place(300, 3));
        assertEquals(List.of(), found(project("")));
    }

    @Test
    void directionsThatAreLeftOnAReversedConnectionAreOneFinding() throws IOException {
        Slip.remeasure(line.reverse(0), 0, measure -> 600 - measure);
        assertOnly(
                project(""),
                "TurnedByConnection main0",
                "it runs the other way than before, but 3 signals and signs keep their direction on it,"
                        + " so they are turned round",
                "s0",
                "t0",
                "u0");
        List.of("s0", "t0", "u0").forEach(signal -> line.edit(signal, "Downstream", "Upstream"));
        assertEquals(List.of(), found(project("")));
    }

    @Test
    void whatIsChangedOrRemovedMustTouchTheWorkArea() throws IOException {
        line.edit("s0", "High", "Low")
                .edit("track-main0", "name='", "name='new-")
                .remove("u0");
        Design design = project(area("WorkArea", 0, 400));
        assertOnly(design, "ChangeOutsideWorkArea u0", "it is removed 250 m outside the work area, expected inside it");
        assertEquals(puic("u0"), design.findings().get(0).object().orElseThrow().puic());
    }

    @Test
    void bookkeepingOutsideTheWorkAreaIsOnlyANote() throws IOException {
        line.edit("u0", "'450'", "'450.01'");
        assertEquals(List.of("BookkeepingOutsideWorkArea u0"), found(project(area("WorkArea", 0, 400))));
    }

    @Test
    void aFilledListOfChangesMustBeComplete() throws IOException {
        line.edit("s0", "High", "Low").edit("t0", "High", "Low").edit("a0", "name='a0-1'", "name='straight'");
        assertEquals(List.of(), found(project("")));
        assertOnly(
                project("", "s0", "a0"), "UnlistedChange t0", "it is changed, but SituationChanges does not list it");
    }
}
