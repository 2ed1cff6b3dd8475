package org.imxicons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.imxicons.testing.DocExamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaPageTest {
    @Test
    void theReadmesExampleGivesWhatItSays(@TempDir Path folder) throws IOException, InterruptedException {
        assertEquals("", DocExamples.run(Path.of("README.md"), folder));
    }

    @Test
    void theReadersExampleRuns(@TempDir Path folder) throws IOException, InterruptedException {
        String printed = DocExamples.run(Path.of("docs/reading-imx.md"), folder);
        assertTrue(printed.contains(" SingleSwitchLeft"), printed);
    }

    @Test
    void theExamplesGiveWhatThePageSays(@TempDir Path folder) throws IOException, InterruptedException {
        String printed = DocExamples.run(Path.of("docs/java.md"), folder);
        assertTrue(printed.contains("InsulatedJointLeft, by the rules of InsulatedJoint"), printed);
        assertTrue(Files.size(folder.resolve("signal.png")) > 0);
    }
}
