package org.imxicons.svg;

import static org.imxicons.svg.Pictures.colorAt;
import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.awt.image.BufferedImage;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Colours and transform origins that SVG 1.1 did not have. */
class ModernCssTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hsl(120,100%,25%)          | #008000
            HSL(-0.25turn 50% 40%)     | #663399
            hsla(240deg, 100%, 50%, .5) | #0000ff80
            rgb(0 0 255 / 50%)         | #0000ff80
            rgb(100% 300 -1)           | #ffff00
            RebeccaPurple              | #663399
            transparent                | none
            """)
    void aColourIsDrawnWhereverItStands(String color, String drawn) {
        for (String content : new String[] {
            "<circle r='50' fill='X'/>",
            "<path d='M0 9H50' style='stroke:X;stroke-width:9'/>",
            "<circle r='50' color='X' fill='currentColor'/>",
            "<linearGradient id='g'><stop stop-color='X'/><stop offset='1' stop-color='X'/></linearGradient><circle r='50' fill='url(#g)'/>"
        }) {
            assertEquals(drawn, colorAt(svg(content.replace("X", color)), 9, 9), content);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rgb(1,2)", "hsl(red,1%,2%)", "rgb(1px 2 3)", "rgb(% 2 3)"})
    void aMistypedColourIsRefused(String color) {
        assertThrows(BadInputException.class, () -> Layers.fillAll(svg("<circle r='1'/>"), color));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transform-origin:center                              | 60 20 20 40
            transform-origin:top                                 | 10 -30 20 40
            transform-origin:bottom left                         | 60 120 20 40
            transform-origin:40px 25%                            | 25 5 20 40
            transform-origin:center;transform-box:fill-box       | 30 10 20 40
            transform-origin:right bottom;transform-box:fill-box | 60 0 20 40
            """)
    void anOriginIsMeasuredAndSurvivesCropping(String origin, String box) {
        SvgDocument turned = svg("<rect x='20' y='20' width='40' height='20' fill='red' style='transform:rotate(90deg);"
                + origin + "'/>");
        Box bounds = turned.bounds(Strokes.EXCLUDED);
        assertEquals(box, bounds.toString());
        BufferedImage cropped = Export.image(turned.withViewBox(bounds), 20, 40);
        assertEquals("#ff0000 #ff0000", colorAt(cropped, 0, 0) + " " + colorAt(cropped, 19, 39));
    }

    @Test
    void aPanelKeepsItsOrigin() {
        SvgDocument turned =
                svg("<rect width='10' height='10' style='transform:rotate(180deg);transform-origin:center'/>");
        SvgDocument figure = Figure.of(400, 300).panel(turned, 100, 0).document();
        assertEquals("190 90 10 10", figure.bounds(Strokes.EXCLUDED).toString());
        assertEquals("#000000", colorAt(figure, 195, 95));
    }

    @Test
    void anOriginFromAStylesheetSurvivesPadding() {
        SvgDocument turned = svg("<style>rect{transform:scale(2);transform-origin:50% 50%}</style>"
                + "<g><rect x='40' y='40' width='20' height='20'/></g>");
        assertEquals("30 30 40 40", turned.padded(50).bounds(Strokes.EXCLUDED).toString());
    }

    @Test
    void deeplyNestedOwnBoxesAreMeasured() {
        String group = "<g transform='rotate(90)' transform-origin='center' transform-box='fill-box'>";
        SvgDocument nested = svg(group.repeat(101) + "<rect width='4' height='2'/>" + "</g>".repeat(101));
        assertEquals("1 -1 2 4", nested.bounds(Strokes.EXCLUDED).toString());
    }
}
