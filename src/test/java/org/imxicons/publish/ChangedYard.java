package org.imxicons.publish;

import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.imxicons.cli.Run;
import org.imxicons.testing.Sketch;

/** A project with each sort of change round 155100,463000, and what any picture of it at 1:1000 must show. */
public final class ChangedYard {
    public static final int ADDED = 0x00875f;
    public static final int REMOVED = 0xd43d00;
    public static final int CHANGED = 0x5b3fd6;

    private ChangedYard() {}

    /** Gives the folder that {@code compare} wrote. */
    public static Path compare(Path folder, Object... options) throws IOException {
        String same = line("Track", "same", "155000,463000 155200,463000") + signal("kept", "155020,462970");
        Path project = Sketch.project(
                folder.resolve("yard.xml"),
                same
                        + signal("gone", "155060,463020")
                        + signal("moved", "155060,462970")
                        + line("Track", "lifted", "155000,463040 155200,463040"),
                same + signal("fresh", "155140,463020") + signal("moved", "155140,462970")
                        + "<Telegram puic='nowhere' name='nowhere'/>");
        Path out = folder.resolve("out");
        Run run = Run.of(Stream.concat(Stream.of("compare", project, "--out", out), Stream.of(options))
                .toArray());
        assertEquals(0, run.exit(), run.err());
        return out;
    }

    public static void assertDrawn(MapPicture picture) {
        assertTrue(picture.share(ADDED, 44, 18, 54, 22) > 0.01, "the added signal");
        assertTrue(picture.share(REMOVED, -36, 18, -26, 22) > 0.01, "the removed signal");
        assertTrue(picture.share(CHANGED, 44, -32, 54, -28) > 0.01, "the moved signal");
        assertTrue(picture.share(ADDED, 40.8, 21.7, 41.8, 22.7) > 0.5, "the mark of the added signal");
        assertTrue(picture.share(MapPicture.WHITE, -20, -30.5, 30, -29.5) < 0.9, "the tie");
        double dashes = picture.share(REMOVED, -90, 39.8, -10, 40.2);
        assertTrue(dashes > 0.2 && dashes < 0.8, "the dashes of the removed track: " + dashes);
        assertTrue(picture.share(MapPicture.WHITE, -80, -32, -66, -28) < 0.95, "the unchanged signal");
        assertEquals(0, picture.share(0x000000, -80, -32, -66, -28), "which is faint");
    }

    private static String signal(String puic, String place) {
        return point(Maps.SIGNAL + " name='" + puic + "'", puic, place + "@90");
    }
}
