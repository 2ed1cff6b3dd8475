package org.imxicons.publish;

import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.cli.Run;
import org.imxicons.svg.Svg;
import org.imxicons.testing.Sketch;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The designs that the tests of the map share, and the command that draws them. */
public final class Maps {
    public static final Path EXAMPLE = Path.of("examples/station.xml");
    public static final String HOSTILE = "</script><!--<img src=x onerror=alert(1)>\"'&{{data}}$1\\ [% 1+1 %] é";
    public static final String SIGNAL = "Signal signalType='Controlled' signalPosition='High'";
    public static final String TRACK = line("Track", "t", "155000,463000 155200,463000");

    private Maps() {}

    /** Makes a map in a new folder, and gives that. */
    public static Path of(Path design, Path out, Object... options) {
        Run run = Run.of(Stream.concat(Stream.of("map", design, "--out", out), Stream.of(options))
                .toArray());
        assertEquals(0, run.exit(), run.err());
        return out;
    }

    /** Signal s faces north from 155100,463010 and is renamed; the new situation adds one with a hostile name. */
    public static Path project(Path folder) throws IOException {
        // Far enough from s that its azimuth is not taken to point away from the track.
        String track = line("Track", "t", "155000,462987 155200,462987");
        return Sketch.project(
                folder.resolve("a & b's {{tree}}.xml"),
                track + point(SIGNAL + " name='before'", "s", "155100,463010@0"),
                track
                        + point(SIGNAL + " name='=1+1'", "s", "155100,463010@0")
                        + point(SIGNAL + " name=\"" + Svg.escape(HOSTILE) + "\"", "h", "155010,462990@270"));
    }

    public static List<JsonNode> features(Path file) {
        return JsonMapper.shared().readTree(file).get("features").valueStream().toList();
    }
}
