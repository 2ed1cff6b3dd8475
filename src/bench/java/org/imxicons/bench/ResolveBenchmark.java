package org.imxicons.bench;

import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.bench.SampleObjects.Sample;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One operation is one object; the objects are taken in turn. */
@State(Scope.Thread)
public class ResolveBenchmark {
    @Param({"all", "Signal"})
    public String objects;

    private final IconLibrary icons = IconLibrary.bundled();
    private Sample[] samples;
    private int next;

    @Setup
    public void read() {
        samples = SampleObjects.read(objects.equals("all") ? "" : objects);
    }

    /** The least that looking at a map costs: each key and value is fetched, and nothing is done with it. */
    @Benchmark
    public void walk(Blackhole sink) {
        sample().properties().forEach((key, value) -> {
            sink.consume(key);
            sink.consume(value);
        });
    }

    @Benchmark
    public Icon resolve() {
        Sample sample = sample();
        return icons.resolve(sample.version(), sample.path(), sample.properties());
    }

    @Benchmark
    public String resolveAndSvg() {
        return resolve().svg();
    }

    private Sample sample() {
        next = next + 1 == samples.length ? 0 : next + 1;
        return samples[next];
    }
}
