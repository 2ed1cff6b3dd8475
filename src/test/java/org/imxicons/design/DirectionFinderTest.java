package org.imxicons.design;

import static org.imxicons.testing.Sketch.connection;
import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.on;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.imxicons.IconLibrary;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DirectionFinderTest {
    /** Downstream runs east from a, and then bends north to b. The track is drawn against it. */
    private static final String BEND = point("TrackEnd", "a", "0,0")
            + point("BufferStop", "b", "200,195")
            + line("Track", "t", "200,200 200,0 0,0")
            + connection("c", "a", "b", "t", "");

    /** The toe is at 0,0, and the legs run west. They are drawn either way round. */
    private static final String LEGS = line("Passage", "v", "2,0 0,0")
            + line("Passage", "l", "-30,-3 -10,-0.4 0,0")
            + line("Passage", "r", "0,0 -30,0");

    @TempDir
    Path folder;

    @Test
    void aGivenAzimuthOfNoOtherMeaningGoesFirst() throws IOException {
        assertEquals("261 given", of(BEND, point("Signal", "x", "50,-3@-99", on("c", "Downstream"))));
    }

    @Test
    void downstreamRunsFromTheFirstJunctionAndFollowsTheCurve() throws IOException {
        assertEquals("90 rail_connection", of(BEND, point("Signal", "x", "50,3", on("c", "Downstream"))));
        assertEquals("0 rail_connection", of(BEND, point("Signal", "x", "203,80", on("C", "Downstream"))));
        assertEquals("180 rail_connection", of(BEND, point("Signal", "x", "203,80", on("c", "Upstream"))));
    }

    @Test
    void passagesAreChainedInAnyOrderAndAcrossSmallGaps() throws IOException {
        String layout = point("SingleSwitch", "s", "0,0", LEGS)
                + line("Track", "t", "-100,0 -30.001,0.001")
                + connection("c", "s", "gone", "t", "r missing");
        assertEquals("270 rail_connection", of(layout, point("Signal", "x", "-30,2", on("c", "Downstream"))));
    }

    @Test
    void theLastJunctionServesWhereTheFirstIsMissing() throws IOException {
        String layout =
                point("TrackEnd", "b", "0,0") + line("Track", "t", "0,0 100,0") + connection("c", "gone", "b", "t", "");
        assertEquals("270 rail_connection", of(layout, point("Signal", "x", "50,-3", on("c", "Downstream"))));
    }

    @Test
    void amongSeveralConnectionsOneWithADirectionWins() throws IOException {
        String twice = on("gone", "Downstream") + on("c", "Both") + on("c", "Upstream");
        assertEquals("270 rail_connection", of(BEND, point("Sign", "x", "50,-3", twice)));
    }

    @Test
    void withoutAStatedDirectionAnObjectKeepsRight() throws IOException {
        assertEquals("90 along_rail_connection", of(BEND, point("InsulatedJoint", "x", "50,0.7", on("c", "None"))));
        assertEquals("270 along_rail_connection", of(BEND, point("Sign", "x", "50,3", on("c", "Unknown"))));
        assertEquals("90 nearest_track", of(BEND, point("Sign", "x", "50,-3", on("gone", "Upstream"))));
    }

    @Test
    void aSwitchPointsFromItsToeToItsLegs() throws IOException {
        assertEquals("270 passages", of(point("SingleSwitch", "x", "0,0", LEGS)));
        assertEquals("270 passages", of(point("SingleSwitch", "x", "-25,-1", LEGS)));
    }

    @Test
    void aSwitchLiesOnItsLegsWhateverItsAzimuth() throws IOException {
        Direction direction = find(point("SingleSwitch", "x", "0,0@90", LEGS)).orElseThrow();
        assertEquals(new Direction(270, Direction.Source.PASSAGES), direction);
    }

    @Test
    void aCrossingLiesAlongTheBisectorAndItsPartsFaceItsMiddle() throws IOException {
        String legs = line("Passage", "p", "-20,-4 0,0")
                + line("Passage", "q", "20,4 0,0")
                + line("Passage", "s", "0,0 -20,0")
                + line("Passage", "t", "0,0 20,0");
        assertEquals("84 passages", of(point("Crossing", "x", "0,0", legs)));
        assertEquals("264 parent", of(point("Crossing", "k", "0,0", legs, point("SwitchBlades", "x", "10,0"))));
        String through = line("Passage", "p", "-20,-4 20,4") + line("Passage", "q", "20,0 -20,0");
        assertEquals("264 passages", of(point("Crossing", "x", "0,0", through)));
    }

    @Test
    void aTrackEndFacesTheWayATrainRunsIntoIt() throws IOException {
        assertEquals("270 track_end", of(BEND.replace("'a'", "'x'")));
        assertEquals("0 track_end", of(BEND.replace("'b'", "'x'")));
    }

    @Test
    void aSubObjectFollowsItsParentRoundTheCurve() throws IOException {
        assertEquals("10 parent", of(BEND, point("Signal", "s", "203,80@10", point("IlluminatedSign", "x", "203,80"))));
        assertEquals("90 parent", of(BEND, point("Signal", "s", "203,80@10", point("ReflectorPost", "x", "100,3"))));
    }

    @Test
    void farFromAnyTrackThereIsNoDirection() throws IOException {
        assertEquals("none", of(BEND, point("Sign", "x", "50,-300")));
        assertEquals("none", of(line("Track", "t", "5,5 5,5"), point("Sign", "x", "5,5")));
    }

    private String of(String... objects) throws IOException {
        return find(objects)
                .map(direction -> Math.round(direction.azimuth()) + " "
                        + direction.source().key())
                .orElse("none");
    }

    /** The direction of the object with the puic x. */
    private Optional<Direction> find(String... objects) throws IOException {
        return Design.open(Sketch.design(folder.resolve("a.xml"), objects), IconLibrary.bundled())
                .defaultSituation()
                .find("x")
                .orElseThrow()
                .direction();
    }
}
