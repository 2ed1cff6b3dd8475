package org.imxicons.svg;

import java.text.Normalizer;
import java.util.Locale;
import org.jsoup.nodes.Element;

/**
 * How a line of text is set: in a sans-serif with Arial's widths, which measures the same on every machine.
 *
 * @param size the font size in user units
 * @param anchor the part of the text that stands at its x; its y is the baseline
 */
public record TextStyle(double size, boolean isBold, boolean isItalic, Anchor anchor) {
    private static final String FAMILIES = "Arial, Helvetica, 'Liberation Sans', Arimo, sans-serif";

    /** The part of a text that stands at its x. */
    public enum Anchor {
        START,
        MIDDLE,
        END;

        /** How far along the text the anchor lies. */
        double share() {
            return this == START ? 0 : this == MIDDLE ? 0.5 : 1;
        }
    }

    /**
     * The room that a line of text takes.
     *
     * @param width how far it advances, without kerning
     * @param height from the top of its highest letter to the foot of its lowest, or to the baseline
     * @param descent the part of the height that lies below the baseline
     */
    public record Measure(double width, double height, double descent) {}

    /** A style with a size of more than 0. */
    public TextStyle {
        Lengths.positive(size, "the font size");
    }

    /** Upright text of normal weight that starts at its x. */
    public static TextStyle of(double size) {
        return new TextStyle(size, false, false, Anchor.START);
    }

    /** The same in bold. */
    public TextStyle bold() {
        return new TextStyle(size, true, isItalic, anchor);
    }

    /** The same in italics. */
    public TextStyle italic() {
        return new TextStyle(size, isBold, true, anchor);
    }

    /** The same with another anchor. */
    public TextStyle anchored(Anchor other) {
        return new TextStyle(size, isBold, isItalic, other);
    }

    /** The width, height and descent of a line of text. Each space counts, and a line break counts as one. */
    public Measure measure(String text) {
        Typeface typeface = Typeface.of(isBold);
        Extent ink = new Extent();
        double advance = 0;
        for (int code :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            Typeface.Glyph glyph = typeface.glyph(code);
            advance += glyph.advance();
            ink.add(glyph.outline(), null);
        }
        double scale = size / Typeface.UNITS_PER_EM;
        Box reach = ink.box().union(new Box(0, 0, 0, 0));
        return new Measure(advance * scale, reach.height() * scale, reach.bottom() * scale);
    }

    Element element(String text, double x, double y) {
        Element element = Dom.element("text", "x", Svg.number(x), "y", Svg.number(y));
        Dom.set(element, "font-family", FAMILIES);
        Dom.set(element, "font-size", Svg.number(size));
        if (isBold) {
            Dom.set(element, "font-weight", "bold");
        }
        if (isItalic) {
            Dom.set(element, "font-style", "italic");
        }
        if (anchor != Anchor.START) {
            Dom.set(element, "text-anchor", anchor.name().toLowerCase(Locale.ROOT));
        }
        String line = text.replaceAll("[\t\r\n]", " ");
        if (line.contains("  ") || !line.equals(line.strip())) {
            Dom.set(element, "xml:space", "preserve");
        }
        return element.appendText(line);
    }
}
