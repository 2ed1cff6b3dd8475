package org.imxicons.compose;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.definition.drawing.Glyph;
import org.imxicons.definition.drawing.Snippet.Label;
import org.imxicons.definition.drawing.ValueFormat;
import org.jspecify.annotations.Nullable;

/** Fits text to a label and draws it from the glyphs in the definitions, so that no font is needed. */
public final class LabelLettering {
    /** These three are in the units of the glyph grid. */
    public static final double CAPITAL = 10;

    public static final double PEN = 1.7;
    public static final double GAP = 3;
    /** Text that is too wide is first made narrower, down to this share, and then smaller, down to the next. */
    public static final double NARROWEST = 0.75;

    public static final double SMALLEST = 0.4;
    public static final String ELLIPSIS = "…";

    /** From one line of text to the next, in heights of a capital. */
    public static final double LEADING = 1.25;

    private static final int ASCII = 128;
    /** Up to this ratio of width to height a label, or the text on it, still has room when it is turned a quarter. */
    private static final double SQUARISH = 1.75;

    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final Map<String, Glyph> glyphs;
    private final @Nullable Glyph[] asciiGlyphs = new Glyph[ASCII];
    /** Parsed on first use; the definitions bound their size. */
    private final Map<String, GlyphOutline> outlines = new ConcurrentHashMap<>();

    private final Map<String, Pattern> patterns = new ConcurrentHashMap<>();

    public LabelLettering(Map<String, Glyph> glyphs) {
        this.glyphs = glyphs;
        for (int code = 0; code < ASCII; code++) {
            asciiGlyphs[code] = glyphs.get(Character.toString(code));
        }
    }

    /** What a label shows of a value: in capitals, formatted, and cut short or empty where it cannot fit. */
    String shown(String value, @Nullable ValueFormat format, Label label) {
        if (value.isEmpty()) {
            return "";
        }
        String plain = capitals(value);
        String text = format == null ? plain : rewritten(plain, format);
        if (fits(text, label)) {
            return text;
        }
        for (int end = text.length() - 1; label.shorten() && end > 0; end--) {
            String shortened = text.substring(0, end).stripTrailing() + ELLIPSIS;
            if (fits(shortened, label)) {
                return shortened;
            }
        }
        return "";
    }

    /** A text as it is lettered: in capitals, without accents, and with single spaces. */
    public static String capitals(String text) {
        return plain(text).toUpperCase(Locale.ROOT);
    }

    /** Without accents, and with single spaces. Most values are one ASCII word, which needs neither search. */
    private static String plain(String value) {
        for (int at = 0; at < value.length(); at++) {
            if (value.charAt(at) <= ' ' || value.charAt(at) >= ASCII) {
                String bare = ACCENT.matcher(Normalizer.normalize(value, Normalizer.Form.NFD))
                        .replaceAll("");
                return SPACE.matcher(bare).replaceAll(" ");
            }
        }
        return value;
    }

    /** Whether every character has a glyph, and all of them have room at the smallest size. */
    public boolean fits(String text, Label label) {
        return missingGlyph(text) == null
                && widest(lines(text, label)) * NARROWEST * SMALLEST * label.height() / (CAPITAL + PEN)
                        <= label.width();
    }

    /** The room that all of a label's lines take. */
    static double height(Label label) {
        return label.height() * (1 + (label.lines() - 1) * LEADING);
    }

    /** By how many degrees at a time a text is turned back on a map: 90, 180, or 0 for one that never is. */
    int turnStep(String text, Label label) {
        return switch (label.turns()) {
            case "none" -> 0;
            case "quarter" -> 90;
            case "half" -> 180;
            default -> label.width() <= SQUARISH * label.height() || width(text) <= CAPITAL + PEN ? 90 : 180;
        };
    }

    /** The first character that cannot be drawn. */
    public @Nullable String missingGlyph(String text) {
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            if (glyphAt(text, at) == null) {
                return Character.toString(text.codePointAt(at));
            }
        }
        return null;
    }

    /** Appends text that fits as path data, centred on the label with its top towards +x, and gives its line width. */
    double draw(String text, Label label, StringBuilder path) {
        List<String> lines = lines(text, label);
        double across = Math.min(label.height() / (CAPITAL + PEN), label.width() / widest(lines));
        double up = Math.min(label.height() / (CAPITAL + PEN), across / NARROWEST);
        for (int row = 0; row < lines.size(); row++) {
            String line = lines.get(row);
            double top = label.x() + (CAPITAL / 2 + ((lines.size() - 1) / 2.0 - row) * LEADING * (CAPITAL + PEN)) * up;
            double left = (PEN - width(line)) / 2;
            for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
                Glyph glyph = glyphAt(line, at);
                if (glyph != null) {
                    outlines.computeIfAbsent(glyph.character().text(), first -> new GlyphOutline(glyph))
                            .append(top, label.y() + left * across, up, across, path);
                    left += glyph.width() + GAP;
                }
            }
        }
        return PEN * across;
    }

    /** One line where that has room at its full size, else two, parted at the space that leaves them narrowest. */
    private List<String> lines(String text, Label label) {
        List<String> best = List.of(text);
        if (label.lines() > 1 && width(text) * label.height() / (CAPITAL + PEN) > label.width()) {
            for (int space = text.indexOf(' '); space > 0; space = text.indexOf(' ', space + 1)) {
                List<String> two = List.of(text.substring(0, space), text.substring(space + 1));
                best = widest(two) < widest(best) ? two : best;
            }
        }
        return best;
    }

    private double widest(List<String> lines) {
        return Math.max(width(lines.get(0)), width(lines.get(lines.size() - 1)));
    }

    private double width(String text) {
        double width = PEN - GAP;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            Glyph glyph = glyphAt(text, at);
            width += glyph == null ? 0 : glyph.width() + GAP;
        }
        return width;
    }

    private @Nullable Glyph glyphAt(String text, int at) {
        int code = text.codePointAt(at);
        return code < ASCII ? asciiGlyphs[code] : glyphs.get(Character.toString(code));
    }

    private String rewritten(String value, ValueFormat format) {
        for (ValueFormat.Rewrite rewrite : format.rewrites()) {
            Matcher match = patterns.computeIfAbsent(rewrite.match().text(), first -> rewrite.pattern())
                    .matcher(value);
            if (match.matches()) {
                StringBuilder shown = new StringBuilder();
                match.appendReplacement(shown, rewrite.show().text());
                return shown.toString();
            }
        }
        return "";
    }
}
