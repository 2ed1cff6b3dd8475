package org.imxicons.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.IconLibrary;
import org.imxicons.cli.command.Streams;

/** Runs the commands that should start quickly, so that a launcher can list their classes for a class-data archive. */
public final class ClassPreloader {
    private ClassPreloader() {}

    /** Takes the checkout's {@code examples} folder. */
    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Path scratch = Files.createTempDirectory("imx-icons-preload");
        try (PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8)) {
            Streams io = new Streams(InputStream.nullInputStream(), nowhere, nowhere, false);
            commands(Path.of(args[0]), scratch).forEach(command -> Main.run(io, command.toArray(String[]::new)));
        } finally {
            try (Stream<Path> written = Files.walk(scratch)) {
                for (Path path : written.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    static List<List<String>> commands(Path examples, Path out) {
        String design = examples.resolve("station.xml").toString();
        String overlay = examples.resolve("my-icons").toString();
        String version = IconLibrary.bundled().versions().get(0);
        String path = IconLibrary.bundled().icons(version).get(0).path();
        return List.of(
                List.of("icon", path, "--imx-version", version, "--definitions", overlay),
                List.of("validate-definitions", overlay),
                List.of("resolve", design),
                List.of("check", design),
                List.of("map", design, "--out", out.toString()),
                List.of("compare", examples.resolve("station-project.xml").toString(), "--out", out.toString()));
    }
}
