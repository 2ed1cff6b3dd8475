package org.imxicons.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.IconRule;
import org.imxicons.bench.SampleObjects.Sample;
import org.imxicons.definition.yaml.CaseFolding;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Resolving a signal without an index: a scan over every listed combination, each folded beforehand. */
@State(Scope.Thread)
public class ScanBenchmark {
    private record Row(String name, String[] keys, List<List<String>> values) {}

    private final Map<String, List<Row>> rowsByVersion = new HashMap<>();
    private Sample[] signals;
    private int next;

    @Setup
    public void list() {
        signals = SampleObjects.read("Signal");
        for (Sample signal : signals) {
            rowsByVersion.computeIfAbsent(signal.version(), ScanBenchmark::rows);
            String indexed = IconLibrary.bundled()
                    .resolve(signal.version(), signal.path(), signal.properties())
                    .name();
            if (!indexed.equals(scan(signal))) {
                throw new IllegalStateException("the scan gives " + scan(signal) + ", not " + indexed);
            }
        }
    }

    @Benchmark
    public String scan() {
        next = next + 1 == signals.length ? 0 : next + 1;
        return scan(signals[next]);
    }

    private String scan(Sample signal) {
        Map<String, String> folded = new HashMap<>();
        signal.properties().forEach((key, value) -> folded.put(CaseFolding.key(key), CaseFolding.text(value)));
        Row best = null;
        for (Row row : rowsByVersion.get(signal.version())) {
            if ((best == null || row.keys().length > best.keys().length) && holds(row, folded)) {
                best = row;
            }
        }
        return best.name();
    }

    private static boolean holds(Row row, Map<String, String> properties) {
        for (int i = 0; i < row.keys().length; i++) {
            String value = properties.get(row.keys()[i]);
            if (value == null
                    || !(row.values().get(i).contains(value)
                            || row.values().get(i).contains("*"))) {
                return false;
            }
        }
        return true;
    }

    private static List<Row> rows(String version) {
        List<Row> rows = new ArrayList<>();
        for (Icon icon : IconLibrary.bundled().icons(version, "Signal").stream()
                .flatMap(Icon::combinations)
                .toList()) {
            for (IconRule rule : icon.rules()) {
                rows.add(new Row(
                        icon.name(),
                        rule.properties().keySet().stream()
                                .map(CaseFolding::key)
                                .toArray(String[]::new),
                        rule.properties().values().stream()
                                .map(values ->
                                        values.stream().map(CaseFolding::text).toList())
                                .toList()));
            }
        }
        return rows;
    }
}
