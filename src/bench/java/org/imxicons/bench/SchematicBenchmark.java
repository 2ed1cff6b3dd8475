package org.imxicons.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.design.Situation;
import org.imxicons.design.schematic.RandomNetwork;
import org.imxicons.design.schematic.Schematic;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Lays out a seeded yard of 60 lanes with its signals, signs and joints, and one that is ten times as long. */
@State(Scope.Thread)
public class SchematicBenchmark {
    private static final int ABREAST = 60;

    @Param({"500", "5000"})
    public int connections;

    private Situation yard;

    @Setup
    public void open() throws IOException {
        Path folder = Files.createTempDirectory("imx-icons-bench");
        Path file = RandomNetwork.of(1, ABREAST, connections).writeTo(folder);
        yard = Design.open(file, IconLibrary.bundled()).defaultSituation();
        Files.delete(file);
        Files.delete(folder);
    }

    @Benchmark
    public Schematic layOut() {
        return Schematic.of(yard);
    }
}
