package org.imxicons.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.bench.SampleObjects.Sample;
import org.imxicons.testing.Overlay;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A whole set with all its rules on one path: a rule per type, and one per type and position. The objects are the
 * samples' signals, with types drawn from all that the rules name.
 */
@State(Scope.Thread)
public class ScaleBenchmark {
    private static final List<String> POSITIONS = List.of("High", "Low", "Elevated");

    @Param({"200", "2000"})
    public int rules;

    private final List<Map<String, String>> objects = new ArrayList<>();
    private Overlay set;
    private IconLibrary icons;
    private int next;

    @Setup
    public void write() throws IOException {
        int types = rules / (POSITIONS.size() + 1);
        StringBuilder yaml = new StringBuilder("path: Signal\nicons:\n  - {name: Any, parts: [dot]}\n");
        for (int type = 0; type < types; type++) {
            yaml.append("  - {name: T%s, when: {signalType: T%1$s}, parts: [dot]}\n".formatted(type));
            for (String position : POSITIONS) {
                yaml.append("  - {name: T%s%s, when: {signalType: T%1$s, signalPosition: %2$s}, parts: [dot]}\n"
                        .formatted(type, position));
            }
        }
        set = new Overlay(Files.createTempDirectory("imx-icons-bench"))
                .standingAlone()
                .with("signal/v100.yaml", yaml.toString());
        icons = set.load();
        Random random = new Random(1);
        for (Sample signal : SampleObjects.read("Signal")) {
            Map<String, String> properties = new HashMap<>(signal.properties());
            properties.put("@signalType", "T" + random.nextInt(types));
            objects.add(properties);
        }
    }

    @TearDown
    public void remove() throws IOException {
        try (Stream<Path> files = Files.walk(set.folder())) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    @Benchmark
    public Icon resolve() {
        next = next + 1 == objects.size() ? 0 : next + 1;
        return icons.resolve("1.0.0", "Signal", objects.get(next));
    }

    /** The compiler takes about ten seconds over so much code. */
    @Benchmark
    @Warmup(iterations = 15)
    public IconLibrary loadAndValidate() {
        return set.load();
    }
}
