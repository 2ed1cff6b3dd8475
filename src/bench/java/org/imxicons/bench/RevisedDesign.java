package org.imxicons.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Writes a later delivery of a design, for timing {@code compare}: every point and every measure has moved a metre, and
 * one puic in eight is new. Usage: {@code RevisedDesign IN.xml OUT.xml}.
 */
public final class RevisedDesign {
    private static final Pattern PUIC =
            Pattern.compile("(?<=\\p{XDigit}{8}-\\p{XDigit}{4}-)\\p{XDigit}(?=\\p{XDigit}{3}-[\\p{XDigit}-]{16}[01])");
    private static final Pattern METRES = Pattern.compile("(?<=atMeasure=\"|coordinates>)\\d+(?=[.,\"])");

    private RevisedDesign() {}

    public static void main(String[] args) throws IOException {
        String moved = METRES.matcher(Files.readString(Path.of(args[0])))
                .replaceAll(metres -> String.valueOf(Long.parseLong(metres.group()) + 1));
        Files.writeString(Path.of(args[1]), PUIC.matcher(moved).replaceAll("f"));
    }
}
