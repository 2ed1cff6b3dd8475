package org.imxicons.svg;

import java.awt.geom.Path2D;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.imxicons.support.Resources;

/**
 * The built-in letters: Liberation Sans, whose widths are Arial's. The build turns them into a table of outlines,
 * because on a machine without fonts the JDK cannot even load one from a file.
 */
final class Typeface {
    static final double UNITS_PER_EM = 2048;
    static final double ASCENT = 0.905;
    static final double DESCENT = 0.212;
    static final double X_HEIGHT = 0.528;

    private static final Map<String, Typeface> LOADED = new ConcurrentHashMap<>();
    private static final String MISSING = "\t1536\tM200 0V-1400H1336V0ZM300-100H1236V-1300H300Z";

    /** One character, in font units. */
    record Glyph(double advance, Path2D.Double outline) {}

    private final Map<Integer, String> lines = new HashMap<>();
    private final Map<String, Glyph> glyphs = new ConcurrentHashMap<>();

    private Typeface(String weight) {
        Resources.text(Typeface.class, "glyphs-" + weight + ".txt")
                .lines()
                .forEach(line -> lines.put(Integer.parseInt(line.substring(0, line.indexOf('\t'))), line));
    }

    static Typeface of(boolean bold) {
        return LOADED.computeIfAbsent(bold ? "bold" : "regular", Typeface::new);
    }

    boolean has(int codePoint) {
        return codePoint <= ' ' || lines.containsKey(codePoint);
    }

    /** The character's glyph, or an empty box where there is none. */
    Glyph glyph(int codePoint) {
        return glyphs.computeIfAbsent(lines.getOrDefault(Math.max(codePoint, ' '), MISSING), line -> {
            String[] fields = line.split("\t", -1);
            return new Glyph(Integer.parseInt(fields[1]), PathParser.parse(fields[2]));
        });
    }
}
