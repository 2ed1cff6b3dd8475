package org.imxicons.svg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;

/** Damaged SVG gives a result or one clean line. {@code -Dsvg.damaged=N} tries more seeds. */
class DamagedSvgTest {
    private static final int SEEDS = Integer.getInteger("svg.damaged", 300);
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w#])\\d+(\\.\\d+)?");
    private static final Pattern VALUE = Pattern.compile("(?<==\")[^\"]*");
    private static final Pattern STYLE = Pattern.compile("[{}();:,>]");
    private static final List<String> NUMBERS =
            List.of("0", "-1", "1e9", "1e-9", "1e29", "1e999", "NaN", "", "5000", "50%", "3em");
    private static final List<String> VALUES = List.of(
            "",
            "none",
            "inherit",
            "url(#",
            "url(#p)",
            "url(#m)",
            "url(#f)",
            "#s",
            "#b",
            "scale(0)",
            "(",
            "é",
            "var(--x)");
    private static final List<Consumer<SvgDocument>> USES = List.of(
            document -> assertEquals(document, SvgDocument.parse(document.markup(WriteOption.INDENT))),
            document -> document.boundsById(Strokes.INCLUDED),
            document -> Export.png(document, 48, 48, DamagedSvgTest::checkLine),
            document -> Export.pdf(document.withSize("16", "12"), DamagedSvgTest::checkLine),
            document -> Export.png(
                    Emblem.on(document).duotone(document, "red", "blue"), 24, 24, DamagedSvgTest::checkLine));

    @Test
    void onlyAResultOrACleanErrorComesOut() throws IOException {
        String whole = Files.readString(Pictures.SAMPLER, ISO_8859_1);
        PrintStream standardError = System.err;
        ByteArrayOutputStream noise = new ByteArrayOutputStream();
        System.setErr(new PrintStream(noise, true, ISO_8859_1));
        int results = 0;
        try {
            for (int seed = 0; seed < SEEDS; seed++) {
                results += results(damage(whole, new Random(seed * 7919L)), seed);
            }
        } finally {
            System.setErr(standardError);
        }
        assertEquals("", noise.toString(ISO_8859_1));
        assertTrue(results > SEEDS && results < SEEDS * USES.size(), results + " results");
    }

    private static int results(String damaged, int seed) {
        int results = 0;
        for (Consumer<SvgDocument> use : USES) {
            try {
                use.accept(SvgDocument.read(new ByteArrayInputStream(damaged.getBytes(ISO_8859_1))));
                results++;
            } catch (BadInputException clean) {
                assertFalse(
                        clean.getMessage().matches("(?s).*(\n|Exception).*"),
                        "seed " + seed + ": " + clean.getMessage());
            } catch (RuntimeException | Error e) {
                throw new AssertionError("seed " + seed + ":\n" + damaged, e);
            }
        }
        return results;
    }

    private static void checkLine(String warning) {
        assertTrue(warning.matches("SVG(:\\d+)?: <[^>]+> .+"), warning);
    }

    private static String damage(String whole, Random random) {
        String text = whole;
        for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
            int at = random.nextInt(text.length());
            text = switch (random.nextInt(12)) {
                case 0 -> text.substring(0, at + 1);
                case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
                case 2 -> text.substring(0, at + 1) + text.substring(Math.min(text.length(), at + random.nextInt(40)));
                case 3 -> replace(text, STYLE, List.of("", "{", "}", "(", "'", "\\", "[", "/*"), random);
                case 4, 5, 6 -> replace(text, VALUE, VALUES, random);
                default -> replace(text, NUMBER, NUMBERS, random);
            };
        }
        return text;
    }

    private static String replace(String text, Pattern part, List<String> others, Random random) {
        List<MatchResult> found = part.matcher(text).results().toList();
        if (found.isEmpty()) {
            return text;
        }
        MatchResult one = found.get(random.nextInt(found.size()));
        return text.substring(0, one.start()) + others.get(random.nextInt(others.size())) + text.substring(one.end());
    }
}
