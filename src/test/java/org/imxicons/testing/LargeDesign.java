package org.imxicons.testing;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Multiplies a single-file design: the copies lie side by side in a grid, each with puics of its own that its
 * references follow. Usage: {@code LargeDesign SAMPLE TIMES OUT}.
 */
public final class LargeDesign {
    /** The content of a situation, or of a container's signalling design. */
    private static final Pattern BODY =
            Pattern.compile("<((?:Initial|New)?Situation|SignalingDesign)(?:\\s[^>]*)?>(.*?)</\\1>", Pattern.DOTALL);

    private static final Pattern PUIC = Pattern.compile("puic=\"([^\"]+)\"");
    private static final Pattern PUIC_OR_POINT = Pattern.compile("(?<puic>\\p{XDigit}{8}-[\\p{XDigit}-]{27})"
            + "|(?<=[>\\s])(?<x>\\d{4,6}(?:\\.\\d+)?),(?<y>\\d{6}(?:\\.\\d+)?)");
    private static final int GAP_METRES = 100;

    private final Set<String> puics = new HashSet<>();
    private final int columns;
    private final long width;
    private final long height;

    private LargeDesign(String sample, int times) {
        PUIC.matcher(sample).results().forEach(match -> puics.add(match.group(1)));
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (Matcher match = PUIC_OR_POINT.matcher(sample); match.find(); ) {
            if (match.group("x") != null) {
                xs.accept(Double.parseDouble(match.group("x")));
                ys.accept(Double.parseDouble(match.group("y")));
            }
        }
        columns = (int) Math.ceil(Math.sqrt(times));
        width = Math.round(xs.getMax() - xs.getMin()) + GAP_METRES;
        height = Math.round(ys.getMax() - ys.getMin()) + GAP_METRES;
    }

    public static void main(String[] args) throws IOException {
        write(Path.of(args[0]), Integer.parseInt(args[1]), Path.of(args[2]));
    }

    /** Writes {@code times} copies of a UTF-8 sample as one design, and gives {@code out}. */
    public static Path write(Path sample, int times, Path out) throws IOException {
        String text = Files.readString(sample);
        LargeDesign design = new LargeDesign(text, times);
        try (Writer writer = Files.newBufferedWriter(out)) {
            int done = 0;
            for (Matcher body = BODY.matcher(text); body.find(); done = body.end(2)) {
                writer.write(text, done, body.start(2) - done);
                List<IntFunction<String>> pieces = design.pieces(body.group(2));
                for (int copy = 0; copy < times; copy++) {
                    for (IntFunction<String> piece : pieces) {
                        writer.write(piece.apply(copy));
                    }
                }
            }
            writer.write(text, done, text.length() - done);
        }
        return out;
    }

    /** The text cut into pieces that each know how they read in a given copy. */
    private List<IntFunction<String>> pieces(String body) {
        List<IntFunction<String>> pieces = new ArrayList<>();
        int done = 0;
        for (Matcher match = PUIC_OR_POINT.matcher(body); match.find(); done = match.end()) {
            String between = body.substring(done, match.start());
            pieces.add(copy -> between);
            pieces.add(match.group("puic") != null ? puic(match.group()) : point(match.group("x"), match.group("y")));
        }
        String rest = body.substring(done);
        pieces.add(copy -> rest);
        return pieces;
    }

    private IntFunction<String> puic(String puic) {
        if (!puics.contains(puic)) {
            return copy -> puic;
        }
        long head = Long.parseLong(puic.substring(0, 8), 16);
        // The ninth digit keeps leading zeros.
        return copy -> Long.toHexString((head ^ copy) | (1L << 32)).substring(1) + puic.substring(8);
    }

    /** West and south, because the samples lie in the north-east of the country. */
    private IntFunction<String> point(String x, String y) {
        BigDecimal east = new BigDecimal(x);
        BigDecimal north = new BigDecimal(y);
        return copy -> east.subtract(BigDecimal.valueOf(width * (copy % columns))) + ","
                + north.subtract(BigDecimal.valueOf(height * (copy / columns)));
    }
}
