package org.imxicons.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassPreloaderTest {
    /** One that fails would leave its classes out of the archive, and only show as a slower start. */
    @Test
    void everyPreloadedCommandSucceeds(@TempDir Path out) {
        for (List<String> command : ClassPreloader.commands(Path.of("examples"), out)) {
            Run run = Run.of(command.toArray());
            assertEquals(0, run.exit(), command + ": " + run.err());
        }
    }
}
