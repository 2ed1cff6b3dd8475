package org.imxicons.svg;

import static org.imxicons.svg.Pictures.colorAt;
import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayersTest {
    private static final SvgDocument SQUARE = svg("<rect width='100' height='100' fill='red'/>");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <circle r='99'/>                                                            | #00ff00
            <circle r='99' fill='red'/>                                                 | #00ff00
            <circle r='99' style='fill: red !important'/>                               | #00ff00
            <style>.a{fill:red}</style><circle r='99' class='b a'/>                     | #00ff00
            <g color='red'><circle r='99' fill='currentColor'/></g>                     | #00ff00
            <defs><circle id='c' r='99' fill='red'/></defs><use href='#c'/>             | #00ff00
            <g fill='none' stroke='red' stroke-width='9'><path d='M0 50H99'/></g>       | #00ff00
            <circle r='99' fill='none' stroke='red'/>                                   | none
            <g fill='none'><circle r='99'/></g>                                         | none
            <style>circle{fill:none}</style><circle r='99' fill='red'/>                 | none
            <g fill='#fff'><mask id='m'><circle r='99'/></mask><circle r='99' mask='url(#m)'/></g> | #00ff00
            <mask id='m'><circle r='99' fill='#000'/></mask><circle r='99' mask='url(#m)'/> | none
            """)
    void fillAllReachesEveryPaintAndLeavesNoneEmpty(String content, String centre) {
        assertEquals(centre, colorAt(Layers.fillAll(svg(content), "lime"), 50, 50));
    }

    @Test
    void fillAllAddsNoStroke() {
        assertEquals(new Box(0, 0, 100, 100), Layers.fillAll(SQUARE, "lime").bounds(Strokes.INCLUDED));
    }

    @Test
    void fillSelectedGoesByIdOrClass() {
        SvgDocument bars = Layers.fillSelected(
                svg(
                        "<g fill='red'><path id='x' d='M0 0h10v9H0'/><g class='y x'><path d='M10 0h10v9H10' fill='blue'/></g>"
                                + "<path class='xx' d='M20 0h10v9H20'/></g>"),
                "x",
                "lime");
        assertEquals(
                List.of("#00ff00", "#00ff00", "#ff0000"),
                List.of(colorAt(bars, 5, 5), colorAt(bars, 15, 5), colorAt(bars, 25, 5)));
    }

    @ParameterizedTest
    @CsvSource({"rood", "#12345", "red;x", "''", "'rgb(1,2)'"})
    void aMistypedColourIsRefused(String color) {
        assertThrows(BadInputException.class, () -> Layers.fillAll(SQUARE, color));
    }

    @Test
    void stretchFillsAndContainCentres() {
        assertEquals(new Box(0, 0, 40, 20), Layers.stretch(SQUARE, 40, 20).bounds(Strokes.EXCLUDED));
        assertEquals(new Box(10, 0, 20, 20), Layers.contain(SQUARE, 40, 20).bounds(Strokes.EXCLUDED));
    }

    @Test
    void rotateGrowsThePictureToHoldIt() {
        SvgDocument upright = Layers.rotate(Layers.stretch(svg("<rect x='50' width='50' height='100'/>"), 40, 20), -90);
        assertEquals(new Box(0, 0, 20, 40), upright.viewBox());
        assertEquals(new Box(0, 0, 20, 20), upright.bounds(Strokes.EXCLUDED));
    }

    @Test
    void whatLiesOutsideTheViewBoxStaysHidden() {
        SvgDocument wide = Layers.contain(svg("<rect x='-99' width='300' height='100'/>"), 40, 20);
        assertEquals(List.of("none", "#000000"), List.of(colorAt(wide, 9, 10), colorAt(wide, 10, 10)));
    }

    @Test
    void definitionsCanBeAddedFilledWithAndRemoved() {
        SvgElement blue = SvgElement.of("linearGradient")
                .with("id", "g")
                .add(SvgElement.of("stop").with("stop-color", "blue"));
        SvgDocument filled = Layers.fillAll(Layers.addDefinitions(SQUARE, blue), "url(#g)");
        assertEquals("#0000ff", colorAt(filled, 50, 50));
        assertTrue(Layers.removeDefinitions(filled).find("g").isEmpty());
        assertThrows(BadInputException.class, () -> Layers.addDefinitions(filled, blue));
    }

    @Test
    void combiningRewritesIdsSelectorsAndReferences() {
        SvgDocument styled =
                svg("<style>/* x */.a,#b>path{fill:url('#g');stroke:#abc}@media print{:root{opacity:.5}}</style>"
                        + "<g id='b' class='a' clip-path='url(#c)'><use href='#u'/><use xlink:href='#u'/></g>");
        String markup = Layers.combine(styled).markup();
        for (String part : List.of(
                ".l1-a.l1-_own,#l1-b&gt;path.l1-_own{fill:url('#l1-g');stroke:#abc}@media print{.l1-_root.l1-_own{opacity:.5}}",
                "<g id=\"l1-b\" class=\"l1-a l1-_own\" clip-path=\"url(#l1-c)\">",
                "<use href=\"#l1-u\"",
                "<use xlink:href=\"#l1-u\"")) {
            assertTrue(markup.contains(part), markup);
        }
    }
}
