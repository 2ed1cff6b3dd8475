package org.imxicons.bench;

import java.io.File;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/** Runs the JMH benchmarks on the given IMX files, and prints the ratios of their medians beside the targets. */
public final class Calls {
    private static final int ROUNDS = Integer.getInteger("forks", 3);

    private final Map<String, ListStatistics> nanos = new HashMap<>();

    private Calls() {}

    public static void main(String[] files) throws RunnerException {
        Calls calls = new Calls();
        // One fork of each in turn, so that a slow minute of the machine does not fall on one side of a ratio.
        for (int round = 0; round < ROUNDS; round++) {
            calls.runOnce(files);
        }
        calls.print("resolve all", "walk all", "at most 5");
        calls.print("resolve Signal", "walk Signal", "at most 5");
        calls.print("scan", "resolve Signal", "at least 20");
        calls.print("resolveAndSvg all", "resolve all", "at most 2");
        calls.print("resolve 2000", "resolve 200", "at most 1.5");
        calls.print("loadAndValidate 2000", "loadAndValidate 200", "at most 15");
        calls.print("layOut 5000", "layOut 500", "at most 15");
    }

    private void runOnce(String[] files) throws RunnerException {
        for (RunResult result : new Runner(new OptionsBuilder()
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.milliseconds(600))
                        .jvmArgsAppend("-Dsamples=" + String.join(File.pathSeparator, files))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            BenchmarkParams params = result.getParams();
            StringBuilder name = new StringBuilder(params.getBenchmark().replaceFirst(".*\\.", ""));
            params.getParamsKeys().forEach(key -> name.append(' ').append(params.getParam(key)));
            ListStatistics times = nanos.computeIfAbsent(name.toString(), absent -> new ListStatistics());
            result.getAggregatedResult()
                    .getIterationResults()
                    .forEach(iteration ->
                            times.addValue(iteration.getPrimaryResult().getScore()));
        }
    }

    private double median(String name) {
        return nanos.get(name).getPercentile(50);
    }

    private void print(String measured, String against, String target) {
        System.out.printf(
                Locale.ROOT,
                "%-22s %,12.0f ns / %-20s %,12.0f ns = %6.2f (%s)%n",
                measured,
                median(measured),
                against,
                median(against),
                median(measured) / median(against),
                target);
    }
}
