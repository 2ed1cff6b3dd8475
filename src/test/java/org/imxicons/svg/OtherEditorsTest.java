package org.imxicons.svg;

import static org.imxicons.svg.Pictures.colorAt;
import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What draw.io, Inkscape, matplotlib, Graphviz and Mermaid write, in PNG and in PDF. */
class OtherEditorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ff0000 | <circle r='99' style='fill:light-dark(rgb(255, 0, 0), var(--dark, #111))'/>
            0000ff | <g style='color-scheme:dark'><circle r='99' style='fill:light-dark(red, blue)'/></g>
            102030 | <circle r='99' fill='#102030'/><g opacity='.5' fill='#102030'><circle r='99'/><circle r='90'/></g>
            ff8080 | <g opacity='.498'><circle r='99' fill='blue'/><circle r='99' fill='red'/></g>
            ffffff | <clipPath id='c'><path clip-rule='evenodd' d='M0 0H99V99H0zM40 40H60V60H40z'/></clipPath><circle r='99' clip-path='url(#c)'/>
            000000 | <clipPath id='c' transform='translate(45 45)'><rect width='10' height='10'/></clipPath><circle r='99' clip-path='url(#c)'/>
            0000ff | <rect width='30' height='30' fill='red' style='filter:drop-shadow(35px 35px blue)'/>
            00ffff | <circle r='99' fill='red' style='filter:invert(100%)'/>
            ff0000 | <pattern id='a' width='2' height='2' patternUnits='userSpaceOnUse'><rect width='1' height='2' fill='red'/></pattern><pattern id='b' href='#a' patternTransform='translate(48) scale(9)'/><circle r='99' fill='url(#b)'/>
            ff0000 | <pattern id='a' width='20' height='20' patternUnits='userSpaceOnUse'><rect x='8' width='6' height='20' fill='red'/></pattern><rect x='-99' y='-99' width='300' height='300' transform='rotate(45)' fill='url(#a)'/>
            ff0000 | <linearGradient id='g' color='red'><stop stop-color='currentColor'/></linearGradient><circle r='99' fill='url(#g)'/>
            ff0000 | <text x='0' y='41' font-size='80' fill='red' text-decoration='underline'>nnn</text>
            ff0000 | <defs><text id='t' x='50' y='80' text-anchor='middle'>I</text></defs><use href='#t' font-size='90' fill='red'/>
            ff0000 | <text y='80' font-size='90' fill='red' textLength='62'>II</text>
            ff0000 | <image x='40' y='40' width='20' height='20' href='data:image/svg+xml,%3Csvg viewBox=%220 0 2 2%22%3E%3Ccircle r=%222%22 fill=%22red%22/%3E%3C/svg%3E'/>
            ff0000 | <path d='M4.7 0V99' transform='scale(10 1)' stroke='red' stroke-width='12' vector-effect='non-scaling-stroke'/>
            ffffff | <path d='M4 0V99' transform='scale(10 1)' stroke='red' stroke-width='12' vector-effect='non-scaling-stroke'/>
            ff0000 | <g visibility='hidden'><circle r='99' fill='red' visibility='visible'/><circle r='99'/></g>
            ff0000 | <marker id='k' viewBox='0 -5 10 10' orient='auto' markerWidth='30' markerHeight='30' fill='red'><path d='M0-5L10 0L0 5z'/></marker><g marker-end='url(#k)'><path d='M20 0C52 0 52 35 52 35' fill='none'/></g>
            ffffff | <symbol id='s' viewBox='-10 -10 10 10'><circle r='99'/></symbol><use href='#s' width='40' height='40'/>
            ff0000 | <style>rect{x:45px;y:45px;width:9px;height:9px}</style><rect fill='red'/>
            000000 | <path d='M0 50H99' stroke='black' stroke-width='9' stroke-dasharray='20' stroke-dashoffset='-120'/>
            """)
    void theCentreHasTheBrowsersColour(String color, String content) throws IOException {
        assertCentre("#" + color, svg(content));
    }

    @Test
    void aStyleThatCannotBeReadGivesWayToTheAttribute() {
        List<String> warnings = new ArrayList<>();
        SvgDocument document = svg("<circle r='99' fill='red' style='fill:lab(50 70 60)'/>");
        assertEquals("#ff0000", colorAt(Export.image(document, 10, 10, warnings::add), 5, 5));
        assertEquals(List.of("SVG:1: <circle> is drawn without 'fill: lab(50 70 60)'"), warnings);
    }

    @Test
    void theRootsBackgroundIsPaintedAlsoInAFigure() throws IOException {
        SvgDocument document = svg("").with("style", "background-color: light-dark(#ff0000, #000)");
        assertCentre("#ff0000", document);
        assertCentre("#ff0000", Figure.of(100, 100).panel(document, 0, 0).document());
    }

    @Test
    void aPixelatedBitmapKeepsItsEdges() throws IOException {
        BufferedImage pair = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
        pair.setRGB(0, 0, 0xff0000);
        SvgDocument document = bitmap(pair, "width='108' style='image-rendering:pixelated'");
        assertCentre("#ff0000", document);
        assertTrue(new String(Export.pdf(document), StandardCharsets.ISO_8859_1).contains("/Interpolate false"));
    }

    @Test
    void aBitmapOfTwoColoursOrOfGreysKeepsThem() throws IOException {
        IndexColorModel palette = new IndexColorModel(1, 2, new byte[] {0, -1}, new byte[2], new byte[] {-1, 0});
        assertCentre(
                "#0000ff", bitmap(new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_BINARY, palette), "width='100'"));
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x4040);
        assertCentre("#404040", bitmap(grey, "width='100'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Times,serif          | 111.1
            Courier,monospace    | 240
            Helvetica,sans-serif | 88.9
            """)
    void textIsMeasuredAndDrawnInItsOwnFamily(String family, double width) {
        assertEquals(width, TextStyle.of(100).withFamily(family).measure("iiii").width(), 0.1);
        SvgDocument text = svg("<text y='80' font-size='40' font-family='" + family + "'>iiii</text>");
        Box box = text.bounds(Strokes.INCLUDED);
        assertEquals(0.4 * width, box.right(), 3);
        BufferedImage picture = Export.image(text, 100, 100);
        int lastInk = IntStream.range(0, 100)
                .filter(x -> !colorAt(picture, x, 79).equals("none"))
                .max()
                .orElseThrow();
        assertEquals(box.right(), lastInk, 1.5);
    }

    private static SvgDocument bitmap(BufferedImage image, String attributes) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return svg("<image height='100' preserveAspectRatio='none' " + attributes + " href='data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png.toByteArray()) + "'/>");
    }

    private static void assertCentre(String color, SvgDocument document) throws IOException {
        List<String> warnings = new ArrayList<>();
        assertNear(color, Export.image(Layers.background(document, "white"), 100, 100, warnings::add), "PNG");
        try (PDDocument pdf = Loader.loadPDF(Export.pdf(document, warnings::add))) {
            assertNear(color, new PDFRenderer(pdf).renderImageWithDPI(0, 96, ImageType.RGB), "PDF");
        }
        assertEquals(List.of(), warnings);
    }

    /** Within one level a channel, for rounding. */
    private static void assertNear(String color, BufferedImage picture, String format) {
        int expected = Integer.parseInt(color.substring(1), 16);
        for (int shift = 0; shift < 24; shift += 8) {
            assertEquals(
                    (expected >> shift) & 255,
                    (picture.getRGB(50, 50) >> shift) & 255,
                    1,
                    format + " has " + colorAt(picture, 50, 50));
        }
    }
}
