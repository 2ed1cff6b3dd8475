package org.imxicons.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs Java in a process of its own, for tests that need another working folder, heap, locale or environment. */
public final class ChildJvm {
    private static final int PATIENCE_MINUTES = 5;

    private ChildJvm() {}

    /** Runs a class from the test class path, after the JVM options, and gives what it prints. It must exit with 0. */
    public static String run(Path folder, Map<String, String> environment, Class<?> main, String... options)
            throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return run(folder, arguments, environment);
    }

    public static String run(Path folder, List<String> arguments, Map<String, String> environment)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Djava.awt.headless=true", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"));
        command.add("-XX:TieredStopAtLevel=1");
        command.addAll(arguments);
        Path log = Files.createTempFile(folder, ".printed", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().putAll(environment);
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            assertTrue(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES), "the program did not end");
        } finally {
            process.destroyForcibly();
        }
        String printed = Files.readString(log).replace("\r\n", "\n");
        assertEquals(0, process.exitValue(), printed);
        return printed;
    }
}
