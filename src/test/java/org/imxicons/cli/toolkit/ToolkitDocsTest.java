package org.imxicons.cli.toolkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.cli.Run;
import org.imxicons.testing.DocExamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToolkitDocsTest {
    private static final Path PAGE = Path.of("docs/toolkit.md");

    @TempDir
    Path folder;

    @Test
    void theJavaExamplesRunAndGiveWhatTheySay() throws IOException, InterruptedException {
        assertEquals("", DocExamples.run(PAGE, folder));
        assertTrue(Files.size(folder.resolve("yard.pdf")) > 0);
    }

    @Test
    void theCommandsRun() throws IOException {
        List<String> commands = Files.readAllLines(PAGE).stream()
                .filter(line -> line.startsWith("./imx-icons "))
                .toList();
        assertEquals(5, commands.size());
        for (String command : commands) {
            Object[] words = List.of(command.substring("./imx-icons ".length()).split(" "))
                    .toArray();
            int output = Math.max(List.of(words).indexOf("-o"), List.of(words).indexOf("--out")) + 1;
            words[output] = folder.resolve(words[output].toString());
            Run run = Run.of(words);
            assertEquals(0, run.exit(), command + "\n" + run.err());
        }
    }
}
