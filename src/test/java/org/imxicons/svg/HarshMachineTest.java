package org.imxicons.svg;

import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.imxicons.error.BadInputException;
import org.imxicons.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The toolkit in a JVM with no fonts, a foreign locale or a small heap. */
class HarshMachineTest {
    @TempDir
    Path folder;

    @Test
    void noFontsAndADutchOrTurkishLocaleChangeNothing() throws IOException, InterruptedException {
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        Map<String, String> environment = Map.of("FONTCONFIG_FILE", noFonts.toString());
        assertEquals(
                Lettered.fingerprint() + "\n" + Lettered.fingerprint() + "\n#000000\n",
                ChildJvm.run(folder, environment, Lettered.class, "-Duser.home=" + folder, "-Duser.language=tr"));
    }

    @Test
    void limitsRefuseClearlyInASmallHeap() throws IOException, InterruptedException {
        assertEquals(
                """
                SVG, unpacked: is larger than the limit of 64 MB
                SVG: elements nest deeper than the limit of 200
                SVG: has more than the limit of 500000 elements
                SVG: entities expand past the limit of 100000 uses or 5000000 characters
                SVG: entities expand past the limit of 100000 uses or 5000000 characters
                SVG: references multiply past the limit of 5000000 elements to draw
                SVG: references multiply past the limit of 5000000 elements to draw
                SVG: elements and references nest deeper than the limit of 200
                SVG: the element with id 'a' refers to itself
                SVG: a path has more than the limit of 1000000 dashes
                SVG: a picture of 8000 x 8000 pixels cannot be drawn in this much memory; give Java more, as in JAVA_OPTS=-Xmx2g
                SVG: embedded bitmaps exceed the limit of 100 megapixels
                SVG: a picture of 1000000 x 1000000 pixels exceeds the limit of 32768 a side or 100 megapixels
                """, ChildJvm.run(folder, Map.of(), Excessive.class, "-Xmx96m").replaceAll(":\\d+:\\d+", ""));
    }

    @Test
    void theCanvasDrawsAMillionMarkersInASmallHeap() throws IOException, InterruptedException {
        assertEquals("1000004 lines\n", ChildJvm.run(folder, Map.of(), Streamed.class, "-Xmx16m"));
    }

    static final class Lettered {
        public static void main(String[] args) {
            System.out.println(fingerprint());
            Locale.setDefault(Locale.forLanguageTag("nl-NL"));
            System.out.println(fingerprint());
            SvgDocument serif =
                    svg("<text x='50' y='80' font-size='90' text-anchor='middle' font-family='serif'>I</text>");
            System.out.println(Pictures.colorAt(serif, 50, 50));
        }

        static String fingerprint() {
            SvgDocument panel = svg("<style>CIRCLE,circle{FILL:INDIGO}</style><circle r='30.5'/>")
                    .withSize("0.5IN", "12.5mm");
            SvgDocument emblem =
                    Emblem.on(panel).shadow(Layers.fillAll(panel, "WHITE"), new Shadow(1.5, 1.5, 0.5, "INDIGO", 0.5));
            SvgDocument figure = Figure.tile(
                            List.of(emblem),
                            1,
                            0,
                            List.of("İ é"),
                            TextStyle.of(9.5).anchored(TextStyle.Anchor.MIDDLE))
                    .document()
                    .withMetadata(Metadata.EMPTY.with(Metadata.Term.TITLE, "Title"));
            return figure.markup().hashCode() + " " + Arrays.hashCode(Export.png(figure)) + " "
                    + Arrays.hashCode(Export.pdf(figure));
        }
    }

    static final class Excessive {
        public static void main(String[] args) throws IOException {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(packed)) {
                for (int i = 0; i < 100; i++) {
                    out.write(new byte[1 << 20]);
                }
            }
            refuse(() -> SvgDocument.read(new ByteArrayInputStream(packed.toByteArray())));
            refuse(() -> svg("<g>".repeat(10_000)));
            refuse(() -> svg("<g/>".repeat(600_000)));
            String entities = "<!ENTITY e0 'x'>" + levels(9, "<!ENTITY eTHIS '" + "&eLAST;".repeat(10) + "'>");
            refuse(() -> SvgDocument.parse("<!DOCTYPE svg [" + entities + "]><svg>&e9;</svg>"));
            refuse(() -> SvgDocument.parse("<!DOCTYPE svg [<!ENTITY e '" + "x".repeat(100_000) + "'>]><svg>"
                    + "&e;".repeat(9_000) + "</svg>"));
            refuse(() -> Export.png(svg(levels(12, "<g id='uTHIS'>" + "<use href='#uLAST'/>".repeat(10) + "</g>"))));
            refuse(() -> Export.pdf(svg(levels(
                    12, "<pattern id='pTHIS' style='fill:url(#pLAST)'>" + "<rect/>".repeat(10) + "</pattern>"))));
            refuse(() -> svg(levels(5_000, "<use id='uTHIS' href='#uLAST'/>")).bounds(Strokes.EXCLUDED));
            refuse(() -> Export.png(svg("<g id='a'><use href='#a'/></g>")));
            refuse(() -> Export.png(svg("<path d='M0 0H1e20' stroke='red' stroke-dasharray='2'/>")));
            refuse(() -> Export.png(svg("<circle r='9'/>"), 8000));
            byte[] hugeHeader = {
                'G', 'I', 'F', '8', '9', 'a', 0, 99, 0, 99, 0, 0, 0, ',', 0, 0, 0, 0, 0, 99, 0, 99, 0, 2, 0
            };
            refuse(() -> Export.png(
                    Figure.of(9, 9).image(hugeHeader, new Box(0, 0, 9, 9)).document()));
            refuse(() -> Export.png(SvgDocument.create(0, 0, 1e6, 1e6)));
        }

        private static String levels(int count, String template) {
            StringBuilder markup = new StringBuilder();
            for (int level = 1; level <= count; level++) {
                markup.append(template.replace("THIS", "" + level).replace("LAST", "" + (level - 1)));
            }
            return markup.toString();
        }

        private static void refuse(Runnable work) {
            try {
                work.run();
                System.out.println("accepted");
            } catch (BadInputException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    static final class Streamed extends OutputStream {
        private int lines;

        public static void main(String[] args) {
            Streamed counter = new Streamed();
            try (SvgCanvas canvas = new SvgCanvas(counter, SvgDocument.create(0, 0, 1000, 1000))) {
                SvgCanvas.Marker dot = canvas.marker(Outline.circle(0, 0, 1));
                for (int i = 0; i < 1_000_000; i++) {
                    canvas.place(dot, i % 1000, i / 1000.0);
                }
            }
            System.out.println(counter.lines + " lines");
        }

        @Override
        public void write(int value) {
            lines += value == '\n' ? 1 : 0;
        }
    }
}
