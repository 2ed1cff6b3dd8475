package org.imxicons.svg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.imxicons.svg.Pictures.colorAt;
import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.SvgCanvas.Corner;
import org.imxicons.svg.SvgCanvas.Placement;
import org.junit.jupiter.api.Test;

class SvgCanvasTest {
    private static final Outline ALL = Outline.rectangle(new Box(0, 0, 100, 100));

    private static String markup(Consumer<SvgCanvas> drawing) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (SvgCanvas canvas = new SvgCanvas(out, SvgDocument.create(0, 0, 100, 100))) {
            drawing.accept(canvas);
        }
        return out.toString(UTF_8);
    }

    private static SvgDocument drawn(Consumer<SvgCanvas> drawing) {
        return SvgDocument.parse(markup(drawing));
    }

    @Test
    void writesAnElementALineAndClosesWhatIsOpen() {
        String markup = markup(canvas -> {
            SvgCanvas.Marker tick =
                    canvas.marker(Outline.from(0, 0).quadTo(1, 1, 2, 0).build());
            canvas.beginLink("a.html?x=1&y=2")
                    .beginGroup(Transform.scale(2), Style.stroked("red", 0.5).dashed(2, 1))
                    .place(tick, 1.5, 2, 90, 0.25)
                    .end()
                    .text("<b>  é", 1, 2, TextStyle.of(9).bold().anchored(TextStyle.Anchor.END), Style.INHERITED);
        });
        assertEquals("""
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="100" height="100" viewBox="0 0 100 100" \
                xmlns:xlink="http://www.w3.org/1999/xlink">
                <defs><path d="M0 0Q1 1 2 0" id="_1"/></defs>
                <a xlink:href="a.html?x=1&amp;y=2">
                <g transform="scale(2)" fill="none" stroke="red" stroke-width="0.5" stroke-dasharray="2 1">
                <use xlink:href="#_1" transform="translate(1.5 2) rotate(90) scale(0.25)"/>
                </g>
                <text x="1" y="2" font-family="Arial, Helvetica, 'Liberation Sans', Arimo, sans-serif" font-size="9" \
                font-weight="bold" text-anchor="end" xml:space="preserve">&lt;b&gt;  é</text>
                </a>
                </svg>
                """, markup);
    }

    @Test
    void aDocumentMarkerTurnsAboutItsOriginAndKeepsItsStyles() {
        String bar = "<style>.a{fill:%s}</style><rect class='a' x='50' y='48' width='10' height='4'/>";
        SvgDocument plan = drawn(canvas -> canvas.place(canvas.marker(svg(bar.formatted("red")), 50, 50), 20, 20, 90, 2)
                .place(canvas.marker(svg(bar.formatted("blue")), 50, 50), 70, 20));
        assertEquals(new Box(16, 18, 64, 22), plan.bounds(Strokes.EXCLUDED));
        assertEquals("#ff0000", colorAt(plan, 20, 38));
        assertEquals("#0000ff", colorAt(plan, 78, 20));
    }

    @Test
    void clipsNest() {
        SvgDocument clipped = drawn(canvas -> canvas.beginClip(Outline.rectangle(new Box(0, 0, 50, 100)))
                .beginClip(Outline.circle(50, 50, 20))
                .path(ALL, Style.filled("red")));
        assertEquals(
                List.of("#ff0000", "none", "none"),
                List.of(colorAt(clipped, 40, 50), colorAt(clipped, 60, 50), colorAt(clipped, 10, 50)));
    }

    @Test
    void aCollectionGivesEachMemberItsOffsetAndColour() {
        SvgDocument dots = drawn(canvas -> canvas.paths(
                List.of(Outline.circle(0, 0, 3), Outline.circle(0, 0, 9)),
                List.of(
                        new Placement(10, 10, Style.filled("red")),
                        new Placement(50, 10, Style.filled("lime")),
                        new Placement(90, 10, Style.filled("blue")))));
        assertEquals(
                List.of("#ff0000", "#00ff00", "#0000ff", "none"),
                List.of(colorAt(dots, 10, 10), colorAt(dots, 50, 16), colorAt(dots, 90, 10), colorAt(dots, 90, 16)));
    }

    @Test
    void aTriangleBlendsItsCorners() {
        SvgDocument shaded = drawn(canvas ->
                canvas.triangle(new Corner(0, 0, "red"), new Corner(100, 0, "#0f0"), new Corner(0, 100, "blue")));
        Color inside = new Color(Export.image(shaded, 100, 100).getRGB(50, 20));
        assertEquals(0.29 * 255, inside.getRed(), 4);
        assertEquals(0.505 * 255, inside.getGreen(), 4);
        assertEquals(0.205 * 255, inside.getBlue(), 4);
        assertEquals("none", colorAt(shaded, 52, 52));
    }

    @Test
    void embedsABitmap() {
        byte[] red = Export.png(svg("<rect width='100' height='100' fill='red'/>"), 4);
        assertEquals("#ff0000", colorAt(drawn(canvas -> canvas.image(red, new Box(40, 40, 20, 20))), 50, 50));
    }

    @Test
    void textIsMeasuredWithArialsWidths() {
        assertEquals(
                new TextStyle.Measure(1479 + 1139, 1409 + 425, 425),
                TextStyle.of(2048).measure("Hg"));
        assertEquals(1479 + 569 + 1251, TextStyle.of(2048).bold().measure("H g").width());
        assertEquals(new TextStyle.Measure(0, 0, 0), TextStyle.of(12).measure(""));
    }

    @Test
    void misuseIsRefused() {
        assertThrows(IllegalStateException.class, () -> markup(SvgCanvas::end));
        assertThrows(BadInputException.class, () -> markup(canvas -> canvas.beginLink(" JavaScript:alert(1)")));
        assertThrows(BadInputException.class, () -> Style.INHERITED.with("a b", "c"));
        markup(one -> assertThrows(
                IllegalArgumentException.class, () -> markup(other -> other.place(one.marker(ALL), 0, 0))));
    }

    @Test
    void commentsAndFlushesAsItGoes() {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        try (SvgCanvas canvas = new SvgCanvas(stream, svg("").with("inkscape:version", "1"))) {
            canvas.comment("track 1 --> 2")
                    .beginGroup(Style.INHERITED.with("sodipodi:role", "line"))
                    .flush();
            assertTrue(stream.toString(StandardCharsets.UTF_8).contains("<!-- track 1 - -> 2 -->"));
        }
        assertEquals(
                1,
                SvgDocument.parse(stream.toString(StandardCharsets.UTF_8))
                        .root()
                        .children()
                        .size());
    }

    @Test
    void transformsAnImageAndEachPathOfACollection() {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        try (SvgCanvas canvas = new SvgCanvas(stream, svg(""))) {
            canvas.image(
                    Export.png(svg("<circle r='200' fill='red'/>"), 4),
                    new Box(0, 0, 10, 10),
                    Transform.translate(80, 0));
            canvas.paths(
                    List.of(Outline.circle(0, 0, 1)),
                    List.of(new SvgCanvas.Placement(20, 50, Style.filled("blue"), Transform.scale(10))));
        }
        SvgDocument drawing = SvgDocument.parse(stream.toString(StandardCharsets.UTF_8));
        assertEquals("10 0 80 60", drawing.bounds(Strokes.EXCLUDED).toString());
        assertEquals("#ff0000 #0000ff", colorAt(drawing, 85, 5) + " " + colorAt(drawing, 27, 50));
    }
}
