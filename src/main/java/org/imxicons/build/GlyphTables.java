package org.imxicons.build;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.imxicons.support.Resources;
import org.imxicons.svg.internal.dom.PathParser;

/**
 * Writes the letters that the SVG toolkit measures and draws text with, from the Liberation fonts on the build's class
 * path: a line per character, with its code point, advance and outline. The font's licence goes with them.
 */
public final class GlyphTables {
    /** Latin, Greek, Cyrillic, punctuation, and the signs that labels use. */
    private static final int[][] RANGES = {
        {0x20, 0x7e},
        {0xa0, 0x17f},
        {0x218, 0x21b},
        {0x384, 0x3ce},
        {0x400, 0x45f},
        {0x490, 0x491},
        {0x2010, 0x2027},
        {0x2030, 0x203a},
        {0x20ac, 0x20ac},
        {0x2122, 0x2126},
        {0x2190, 0x2195},
        {0x2202, 0x2265},
        {0x25a0, 0x25cf}
    };

    /** The other italics are as wide as their upright letters, and are drawn by slanting those. */
    private static final String[] FACES = {
        "Sans-Regular",
        "Sans-Bold",
        "Mono-Regular",
        "Mono-Bold",
        "Serif-Regular",
        "Serif-Bold",
        "Serif-Italic",
        "Serif-BoldItalic"
    };

    private GlyphTables() {}

    /** Takes the folder of classes. */
    public static void main(String[] args) throws IOException {
        Path target = Files.createDirectories(Path.of(args[0], "org/imxicons/svg/internal/text"));
        Files.write(target.resolve("glyphs-LICENSE.txt"), resource("LICENSE"));
        for (String face : FACES) {
            byte[] file = resource("Liberation" + face + ".ttf");
            try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
                Files.writeString(target.resolve("glyphs-" + face.toLowerCase(Locale.ROOT) + ".txt"), table(font));
            }
        }
    }

    private static String table(TrueTypeFont font) throws IOException {
        CmapLookup characters = font.getUnicodeCmapLookup();
        StringBuilder table = new StringBuilder();
        for (int[] range : RANGES) {
            for (int code = range[0]; code <= range[1]; code++) {
                int id = characters.getGlyphId(code);
                if (id != 0) {
                    Path2D outline = font.getGlyph().getGlyph(id).getPath();
                    outline.transform(AffineTransform.getScaleInstance(1, -1));
                    table.append(code + "\t" + font.getAdvanceWidth(id) + "\t" + PathParser.data(outline, 0) + "\n");
                }
            }
        }
        return table.toString();
    }

    private static byte[] resource(String name) {
        return Resources.bytes(GlyphTables.class, "/liberation/" + name);
    }
}
