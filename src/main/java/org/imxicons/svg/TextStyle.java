package org.imxicons.svg;

import java.text.Normalizer;
import java.util.Locale;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.Lengths;
import org.imxicons.svg.internal.geometry.GrowingBox;
import org.imxicons.svg.internal.text.Typeface;
import org.jsoup.nodes.Element;

/**
 * How a line of text is set. The default is a sans-serif with Arial's widths, which measures the same on every machine.
 *
 * @param size the font size in user units
 * @param isBold whether it is bold
 * @param isItalic whether it is in italics
 * @param anchor the part of the text that stands at its x; its y is the baseline
 * @param family a list of font families, as CSS writes it
 * @param letterSpacing the space that is added after each letter, in user units
 */
public record TextStyle(
        double size, boolean isBold, boolean isItalic, Anchor anchor, String family, double letterSpacing) {
    private static final String FAMILIES = "Arial, Helvetica, 'Liberation Sans', Arimo, sans-serif";

    /** The part of a text that stands at its x. */
    public enum Anchor {
        /** Its start. */
        START,
        /** Its middle. */
        MIDDLE,
        /** Its end. */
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

    /**
     * Makes a text style.
     *
     * @param size the font size in user units
     * @param isBold whether it is bold
     * @param isItalic whether it is in italics
     * @param anchor the part of the text that stands at its x
     * @param family a list of font families, as CSS writes it
     * @param letterSpacing the space that is added after each letter
     * @throws BadInputException if the size is not more than 0, the family is blank or the spacing is not finite
     */
    public TextStyle {
        Lengths.positive(size, "the font size");
        if (family.isBlank() || !Double.isFinite(letterSpacing)) {
            throw new BadInputException("text needs a font family, and a letter spacing that is finite");
        }
    }

    /**
     * Makes a text style in the default sans-serif, with no added spacing.
     *
     * @param size the font size in user units
     * @param isBold whether it is bold
     * @param isItalic whether it is in italics
     * @param anchor the part of the text that stands at its x
     * @throws BadInputException if the size is not more than 0
     */
    public TextStyle(double size, boolean isBold, boolean isItalic, Anchor anchor) {
        this(size, isBold, isItalic, anchor, FAMILIES, 0);
    }

    /**
     * Makes a style for upright sans-serif text of normal weight that starts at its x.
     *
     * @param size the font size in user units
     * @return the text style
     * @throws BadInputException if the size is not more than 0
     */
    public static TextStyle of(double size) {
        return new TextStyle(size, false, false, Anchor.START);
    }

    /** {@return a copy of this text style in bold} */
    public TextStyle bold() {
        return new TextStyle(size, true, isItalic, anchor, family, letterSpacing);
    }

    /** {@return a copy of this text style in italics} */
    public TextStyle italic() {
        return new TextStyle(size, isBold, true, anchor, family, letterSpacing);
    }

    /**
     * Sets which part of the text stands at its x.
     *
     * @param other the part of the text that is to stand at its x
     * @return a copy of this text style
     */
    public TextStyle anchored(Anchor other) {
        return new TextStyle(size, isBold, isItalic, other, family, letterSpacing);
    }

    /**
     * Gives this text style in another font. The families {@code sans-serif}, {@code serif} and {@code monospace} are
     * built in, with the widths of Arial, Times New Roman and Courier New; any other is looked for on the machine.
     *
     * @param families a list as CSS writes it, such as {@code Consolas, monospace}
     * @return a copy of this text style
     * @throws BadInputException if the list is blank
     */
    public TextStyle withFamily(String families) {
        return new TextStyle(size, isBold, isItalic, anchor, families, letterSpacing);
    }

    /**
     * Gives this text style with space added after each letter.
     *
     * @param space in user units; less than 0 sets the letters closer
     * @return a copy of this text style
     * @throws BadInputException if the space is not finite
     */
    public TextStyle withLetterSpacing(double space) {
        return new TextStyle(size, isBold, isItalic, anchor, family, space);
    }

    /**
     * Measures a line of text in this style. Each space counts, and a line break counts as one.
     *
     * @param text the line
     * @return its width, height and descent
     */
    public Measure measure(String text) {
        Typeface typeface = Typeface.of(family, isBold, isItalic);
        GrowingBox ink = new GrowingBox();
        double advance = 0;
        for (int code :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            Typeface.Letterform glyph = typeface.glyph(code);
            advance += glyph.advance() + letterSpacing / size * Typeface.UNITS_PER_EM;
            ink.add(glyph.outline(), null);
        }
        double scale = size / Typeface.UNITS_PER_EM;
        Box reach = Box.of(ink.box()).union(new Box(0, 0, 0, 0));
        return new Measure(advance * scale, reach.height() * scale, reach.bottom() * scale);
    }

    Element element(String text, double x, double y) {
        Element element = Dom.element("text", "x", Svg.number(x), "y", Svg.number(y));
        Dom.set(element, "font-family", family);
        Dom.set(element, "font-size", Svg.number(size));
        if (isBold) {
            Dom.set(element, "font-weight", "bold");
        }
        if (isItalic) {
            Dom.set(element, "font-style", "italic");
        }
        if (letterSpacing != 0) {
            Dom.set(element, "letter-spacing", Svg.number(letterSpacing));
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
