import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.PathIterator;
import java.io.File;

/**
 * Prints the glyph table that the SVG toolkit draws text with: a line per character, with its code point, advance and
 * outline, at 2048 units to the em.
 *
 * <p>{@code java tools/GlyphTable.java Arimo-Regular.ttf > src/main/resources/org/imxicons/svg/glyphs-regular.txt}
 */
class GlyphTable {
    /** Latin, Greek, Cyrillic, punctuation, and the signs that labels use. */
    private static final int[][] RANGES = {
        {0x20, 0x7e}, {0xa0, 0x17f}, {0x218, 0x21b}, {0x384, 0x3ce}, {0x400, 0x45f}, {0x490, 0x491}, {0x2010, 0x2027},
        {0x2030, 0x203a}, {0x20ac, 0x20ac}, {0x2122, 0x2126}, {0x2190, 0x2195}, {0x2202, 0x2265}, {0x25a0, 0x25cf}
    };

    public static void main(String[] args) throws Exception {
        Font font = Font.createFont(Font.TRUETYPE_FONT, new File(args[0])).deriveFont(2048f);
        for (int[] range : RANGES) {
            for (int code = range[0]; code <= range[1]; code++) {
                if (font.canDisplay(code)) {
                    GlyphVector glyph =
                            font.createGlyphVector(new FontRenderContext(null, true, true), Character.toString(code));
                    int advance = Math.round(glyph.getGlyphMetrics(0).getAdvance());
                    System.out.print(code + "\t" + advance + "\t" + pathData(glyph) + "\n");
                }
            }
        }
    }

    private static String pathData(GlyphVector glyph) {
        StringBuilder data = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator path = glyph.getOutline().getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(point);
            data.append("MLQCZ".charAt(kind));
            for (int i = 0; i < "22460".charAt(kind) - '0'; i++) {
                long value = Math.round(point[i]);
                data.append(i > 0 && value >= 0 ? " " : "").append(value);
            }
        }
        return data.toString();
    }
}
