package org.imxicons.svg.internal.text;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.imxicons.support.Resources;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.PathParser;

/**
 * The letters of one family, weight and style. The build turns the built-in ones into tables of outlines, because on a
 * machine without fonts the JDK cannot even load one from a file.
 */
public final class Typeface {
    public static final double UNITS_PER_EM = 2048;

    private static final double SLANT = -0.2126;
    private static final Map<String, Typeface> LOADED = new ConcurrentHashMap<>();
    private static final Map<String, Map<Integer, String>> TABLES = new ConcurrentHashMap<>();
    private static final Letterform MISSING =
            new Letterform(1536, PathParser.parse("M200 0V-1400H1336V0ZM300-100H1236V-1300H300Z"));

    /** One character, in font units. */
    public record Letterform(double advance, Path2D.Double outline) {}

    private final FontFamily family;
    private final boolean bold;
    private final boolean italic;
    private final Map<Integer, Letterform> letters = new ConcurrentHashMap<>();

    private Typeface(FontFamily family, boolean bold, boolean italic) {
        this.family = family;
        this.bold = bold;
        this.italic = italic;
    }

    /** The typeface for a {@code font-family} list. */
    public static Typeface of(String families, boolean bold, boolean italic) {
        FontFamily family = FontFamily.of(families);
        String key = family.builtIn() + family.installed() + family.isGuess() + bold + italic;
        return LOADED.computeIfAbsent(key, unused -> new Typeface(family, bold, italic));
    }

    static Typeface of(StyleScope scope) {
        return of(
                scope.inherited("font-family"),
                scope.inherited("font-weight").matches("bold(er)?|[6-9]\\d\\d"),
                scope.inherited("font-style").matches("italic|oblique.*"));
    }

    FontFamily family() {
        return family;
    }

    boolean has(int codePoint) {
        return !glyph(codePoint).equals(MISSING);
    }

    /** The character's outline: from this family, else from any font that has it, else an empty box. */
    public Letterform glyph(int codePoint) {
        return letters.computeIfAbsent(
                Math.max(codePoint, ' '),
                code -> Optional.of(family.installed())
                        .filter(name -> !name.isEmpty())
                        .flatMap(name -> InstalledFonts.letter(name, bold, italic, code))
                        .or(() -> builtIn(code))
                        .or(() -> InstalledFonts.letter("", bold, italic, code))
                        .orElse(MISSING));
    }

    private Optional<Letterform> builtIn(int codePoint) {
        boolean ownItalics = italic && family.builtIn() == FontFamily.BuiltIn.SERIF;
        String style = ownItalics ? (bold ? "bolditalic" : "italic") : (bold ? "bold" : "regular");
        String name = family.builtIn().name().toLowerCase(Locale.ROOT) + "-" + style;
        return Optional.ofNullable(TABLES.computeIfAbsent(name, Typeface::table).get(codePoint))
                .map(line -> {
                    String[] fields = line.split("\t", -1);
                    Path2D.Double outline = PathParser.parse(fields[2]);
                    if (italic && !ownItalics) {
                        outline.transform(AffineTransform.getShearInstance(SLANT, 0));
                    }
                    return new Letterform(Integer.parseInt(fields[1]), outline);
                });
    }

    private static Map<Integer, String> table(String name) {
        Map<Integer, String> lines = new HashMap<>();
        Resources.text(Typeface.class, "glyphs-" + name + ".txt")
                .lines()
                .forEach(line -> lines.put(Integer.parseInt(line.substring(0, line.indexOf('\t'))), line));
        return lines;
    }
}
