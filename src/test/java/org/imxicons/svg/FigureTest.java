package org.imxicons.svg;

import static org.imxicons.svg.Pictures.colorAt;
import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FigureTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <svg width='72pt' height='36pt' viewBox='0 0 72 36'><rect width='72' height='36'/></svg>   | 10 20 96 48
            <svg width='50.8mm' height='1in' viewBox='0 0 2 1'><rect width='2' height='1'/></svg>      | 10 20 192 96
            <svg viewBox='0 0 30 40'><rect width='30' height='40'/></svg>                              | 10 20 30 40
            <svg width='1in' height='40'><rect width='100%' height='100%'/></svg>                      | 10 20 96 40
            <svg width='20' height='20' viewBox='-5 70 10 10'><circle cy='75' r='5'/></svg>            | 10 20 20 20
            <svg width='40' height='20' viewBox='0 0 1 1'><rect width='1' height='1'/></svg>           | 20 20 20 20
            """)
    void aPanelComesOutAtItsTrueSize(String panel, String box) {
        SvgDocument figure =
                Figure.of(300, 200).panel(SvgDocument.parse(panel), 10, 20).document();
        assertEquals(box, figure.bounds(Strokes.EXCLUDED).toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<style>.a{fill:COLOR}</style><circle class='a' r='99'/>",
                "<style>circle{fill:COLOR}</style><circle r='99'/>",
                "<style>svg{fill:COLOR}</style><circle r='99'/>",
                "<style>:root{--c:COLOR} *{fill:var(--c)}</style><circle r='99'/>",
                "<style>#c{fill:url(#g)}</style><linearGradient id='g'><stop stop-color='COLOR'/></linearGradient><circle id='c' r='99'/>",
                "<linearGradient id='a'><stop stop-color='COLOR'/></linearGradient><linearGradient id='b' xlink:href='#a'/><circle r='99' style='fill:url(\"#b\")'/>",
                "<defs><circle id='c' r='99' fill='COLOR'/></defs><use href='#c'/>"
            })
    void panelsWithTheSameNamesKeepTheirOwnLook(String content) {
        SvgDocument red = svg(content.replace("COLOR", "red"));
        SvgDocument blue = svg(content.replace("COLOR", "blue"));
        SvgDocument first = Figure.tile(List.of(red, blue), 2, 0).document();
        SvgDocument second = Figure.tile(List.of(blue, svg("<circle class='a' r='99'/>")), 2, 0)
                .document();
        SvgDocument both = Figure.tile(List.of(first, second), 1, 0).document();
        assertEquals(
                List.of("#ff0000", "#0000ff", "#0000ff", "#000000"),
                List.of(
                        colorAt(both, 50, 50),
                        colorAt(both, 150, 50),
                        colorAt(both, 50, 150),
                        colorAt(both, 150, 150)));
    }

    @Test
    void eachPanelKeepsItsOwnClipPath1() {
        String clipped = "<clipPath id='clipPath1'><rect x='%d' width='50' height='100'/></clipPath>"
                + "<rect width='100' height='100' clip-path='url(#clipPath1)'/>";
        SvgDocument figure = Figure.tile(List.of(svg(clipped.formatted(0)), svg(clipped.formatted(50))), 2, 0)
                .document();
        assertEquals(
                List.of("#000000", "none", "none", "#000000"),
                List.of(
                        colorAt(figure, 25, 50),
                        colorAt(figure, 75, 50),
                        colorAt(figure, 125, 50),
                        colorAt(figure, 175, 50)));
    }

    @Test
    void tilesMakeRoomForTheLargestPanelAndForLabels() {
        SvgDocument dot = svg("<rect id='r' width='100' height='100'/>");
        SvgDocument figure = Figure.tile(
                        List.of(dot.withSize("20", "20"), dot, dot.withSize("50", "50")),
                        2,
                        10,
                        List.of("A", "B", "<C>"),
                        TextStyle.of(10))
                .document();
        assertEquals(new Box(0, 0, 160, 190), figure.viewBox());
        assertEquals(
                List.of(new Box(0, 15, 20, 20), new Box(60, 15, 100, 100), new Box(0, 140, 50, 50)),
                List.copyOf(figure.boundsById(Strokes.EXCLUDED).values()));
        assertEquals("AB<C>", figure.root().text());
    }

    @Test
    void drawsLinesBitmapsAndAGrid() {
        SvgDocument figure = Figure.of("1in", "0.5in")
                .path(Outline.polyline(0, 30, 96, 30), Style.stroked("red", 2))
                .image(Export.png(svg("<circle r='200' fill='lime'/>"), 8), new Box(60, 10, 10, 10))
                .grid(50, 40)
                .document();
        assertEquals(List.of("#ff0000", "#00ff00"), List.of(colorAt(figure, 20, 30), colorAt(figure, 65, 15)));
        assertEquals("05040", figure.root().text());
        assertEquals("1in", figure.root().attribute("width").orElseThrow());
        assertThrows(BadInputException.class, () -> Figure.of(9, 9).image(new byte[] {1}, new Box(0, 0, 1, 1)));
    }

    @Test
    void tilesFillAPageOfAGivenSize() {
        SvgDocument square = svg("<rect id='r' width='100' height='100'/>");
        SvgDocument page = Figure.of(110, 210)
                .tiled(List.of(square, square, square), 2, 10)
                .document();
        assertEquals("0 0 110 210", page.viewBox().toString());
        assertEquals(
                "[0 25 50 50, 60 25 50 50, 0 135 50 50]",
                page.boundsById(Strokes.EXCLUDED).values().toString());
        assertThrows(BadInputException.class, () -> Figure.of(9, 9).tiled(List.of(square), 2, 10));
    }

    @Test
    void aLabelHasAFamilyAndLetterSpacing() {
        TextStyle font =
                TextStyle.of(10).withFamily("monospace").withLetterSpacing(4).bold();
        assertEquals(30, font.measure("HHH").width(), 0.01);
        assertEquals(
                26,
                Figure.of(50, 20)
                        .label("HHH", 0, 15, font)
                        .document()
                        .bounds(Strokes.EXCLUDED)
                        .right(),
                1);
    }
}
