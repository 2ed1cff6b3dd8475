package org.imxicons.publish.gallery;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.imxicons.cli.Run;

/** Galleries for tests. */
public final class Sites {
    /** A family that uses what the bundled set does not: gradients, atomic groups, markup in its texts. */
    public static final Path OVERLAY = Path.of("src/test/resources/org/imxicons/publish/gallery/overlay");

    private Sites() {}

    /** The URL of a gallery of the bundled set. */
    static String bundled(Path folder) {
        return written(Run.of("gallery", "--out", folder), folder);
    }

    /** The URL of a gallery with the overlay. */
    static String overlaid(Path folder) {
        return written(Run.of("gallery", "--out", folder, "--definitions", OVERLAY), folder);
    }

    private static String written(Run run, Path folder) {
        assertEquals(0, run.exit(), run.err());
        return folder.resolve("index.html").toUri().toString();
    }
}
