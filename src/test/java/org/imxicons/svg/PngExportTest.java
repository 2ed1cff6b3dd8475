package org.imxicons.svg;

import static org.imxicons.svg.Pictures.colorAt;
import static org.imxicons.svg.Pictures.decode;
import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.awt.image.BufferedImage;
import java.util.List;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngExportTest {
    private static final SvgDocument WIDE = SvgDocument.parse(
            "<svg width='1in' height='36pt' viewBox='10 10 2 1'><rect x='10' y='10' width='1' height='1' fill='red'/></svg>");

    @Test
    void hasTheDocumentsSizeOrAnyOther() {
        BufferedImage own = decode(Export.png(WIDE));
        BufferedImage large = decode(Export.png(WIDE, 1000));
        assertEquals(
                List.of(96, 48, 1000, 500),
                List.of(own.getWidth(), own.getHeight(), large.getWidth(), large.getHeight()));
        assertEquals("#ff0000", colorAt(large, 499, 499));
        assertEquals("none", colorAt(large, 500, 499));
    }

    @Test
    void anotherShapeLeavesAnEmptyMargin() {
        BufferedImage square = Export.image(WIDE, 100, 100);
        assertEquals("none", colorAt(square, 10, 24));
        assertEquals("#ff0000", colorAt(square, 10, 25));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <rect width='100%' height='100%' fill='currentColor'/>                              | #000000
            <style>g > .a{fill:red} .A{fill:blue}</style><g><circle class='a' r='99'/></g>      | #ff0000
            <style>.a{fill:red} g .A{fill:blue}</style><g><circle class='a' r='99'/></g>        | #ff0000
            <style>#c{fill:red} circle.a{fill:blue}</style><circle id='c' class='a' r='99'/>    | #ff0000
            <style>*{fill:red!important}</style><circle style='fill:blue' r='99'/>              | #ff0000
            <style>circle:hover{fill:blue}@media print{*{fill:blue}}</style><circle r='99'/>    | #000000
            <g style='--ink:red'><circle style='fill:var(--no, var(--ink))' r='99'/></g>        | #ff0000
            <defs><circle id='c' r='2'/></defs><use href='#c' x='25' y='25' transform='scale(2)'/> | #000000
            <g opacity='.5'><circle r='99' fill='blue'/><circle r='99' fill='red'/></g>         | #ff000080
            <g transform='scale(.01)'><g opacity='.5'><circle r='9900' fill='red'/></g></g>     | #ff000080
            <circle r='99' fill='param(fill) red'/>                                             | #ff0000
            <clipPath id='c'><path d='M0 0H50.5V99H0'/></clipPath><circle r='99' fill='red' clip-path='url(#c)'/> | #ff000080
            <marker id='k'><rect width='3' height='3' fill='red'/></marker><path d='M0 0H40V40' fill='none' stroke-width='5' marker-end='url(#k)'/> | #ff0000
            <filter id='f'><feGaussianBlur stdDeviation='-1'/></filter><circle r='99' filter='url(#f)'/> | #000000
            <switch><foreignObject/><circle r='99' fill='red'/><circle r='99'/></switch>        | #ff0000
            <circle r='99' fill='url(#missing) red'/>                                           | #ff0000
            <text x='50' y='80' font-size='90' text-anchor='middle' fill='red'> I </text>       | #ff0000
            <text x='-20' y='80' font-size='90'>E<tspan fill='red'>I</tspan></text>             | #ff0000
            """)
    void drawsAsBrowsersDo(String content, String centre) {
        assertEquals(centre, colorAt(svg(content), 50, 50));
    }

    @Test
    void aHugePictureIsRefused() {
        assertEquals(
                "SVG: a picture of 30000 x 15000 pixels exceeds the limit of 32768 a side or 100 megapixels",
                assertThrows(BadInputException.class, () -> Export.png(WIDE, 30_000))
                        .getMessage());
    }
}
