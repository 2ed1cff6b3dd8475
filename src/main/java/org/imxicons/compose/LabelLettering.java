package org.imxicons.compose;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.definition.Glyph;
import org.imxicons.definition.Snippet.Label;
import org.imxicons.definition.ValueFormat;
import org.imxicons.svg.Svg;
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

    private static final int DECIMALS = 2;
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    /** Path data, and the width of the line to draw it with. */
    record Strokes(String path, double width) {}

    private final Map<String, Glyph> glyphs;
    /** Parsed on first use; the definitions bound their size. */
    private final Map<String, List<Glyph.Step>> stepsByCharacter = new ConcurrentHashMap<>();

    private final Map<String, Pattern> patterns = new ConcurrentHashMap<>();

    public LabelLettering(Map<String, Glyph> glyphs) {
        this.glyphs = glyphs;
    }

    /** What a label shows of a value: in capitals, formatted, and cut short or empty where it cannot fit. */
    String shown(String value, @Nullable ValueFormat format, Label label) {
        if (value.isEmpty()) {
            return "";
        }
        String plain =
                ACCENT.matcher(Normalizer.normalize(value, Normalizer.Form.NFD)).replaceAll("");
        plain = SPACE.matcher(plain).replaceAll(" ").toUpperCase(Locale.ROOT);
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

    /** Whether every character has a glyph, and all of them have room at the smallest size. */
    public boolean fits(String text, Label label) {
        return missingGlyph(text) == null
                && width(text) * NARROWEST * SMALLEST * label.height() / (CAPITAL + PEN) <= label.width();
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

    /** Text that fits, centred on the label with its top towards +x. */
    Strokes draw(String text, Label label) {
        double width = width(text);
        double across = Math.min(label.height() / (CAPITAL + PEN), label.width() / width);
        double up = Math.min(label.height() / (CAPITAL + PEN), across / NARROWEST);
        StringBuilder path = new StringBuilder();
        double left = (PEN - width) / 2;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            Glyph glyph = glyphAt(text, at);
            if (glyph != null) {
                append(glyph, label.x() + CAPITAL / 2 * up, label.y() + left * across, up, across, path);
                left += glyph.width() + GAP;
            }
        }
        return new Strokes(path.toString(), PEN * across);
    }

    private void append(Glyph glyph, double top, double left, double up, double across, StringBuilder path) {
        for (Glyph.Step step :
                stepsByCharacter.computeIfAbsent(glyph.character().text(), first -> glyph.steps())) {
            path.append(step.command());
            for (int i = 0; i + 1 < step.numbers().size(); i += 2) {
                path.append(i == 0 ? "" : " ")
                        .append(Svg.number(top - step.numbers().get(i + 1) * up, DECIMALS))
                        .append(' ')
                        .append(Svg.number(left + step.numbers().get(i) * across, DECIMALS));
            }
        }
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
        return glyphs.get(Character.toString(text.codePointAt(at)));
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
