package org.imxicons.svg;

import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <rect x='1' y='2' width='3' height='4'/>                               | 1 2 3 4
            <rect width='50%' height='1in'/>                                       | 0 0 50 96
            <circle cx='5' r='2'/>                                                 | 3 -2 4 4
            <ellipse rx='3' ry='1' transform='rotate(90)'/>                        | -1 -3 2 6
            <polygon points='0,0 4,1 2,-3'/>                                       | 0 -3 4 4
            <path d='M0 0C0 10 10 10 10 0'/>                                       | 0 0 10 7.5
            <path d='M0 0q5 10 10 0t10 0'/>                                        | 0 -5 20 10
            <path d='M0 0c0 4 4 4 4 0s4-4 4 0'/>                                   | 0 -3 8 6
            <path d='M0 0A5 5 0 0 1 10 0'/>                                        | 0 -5 10 5
            <path d='M0 0a1 1 0 0010 0'/>                                          | 0 0 10 5
            <path d='M5 0A5 5 0 1 1 0 5'/>                                         | 0 0 10 10
            <path d='M5 0A5 5 0 0 0 0 5'/>                                         | 0 0 5 5
            <path d='M5 0A5 5 0 1 0 0 5'/>                                         | -5 -5 10 10
            <path d='M0 0A10 5 90 0 1 0 20'/>                                      | 0 0 5 20
            <path d='m1 1 2 2h.5.5v1e1zM90 90'/>                                   | 1 1 3 12
            <path d='M0 0L2 2Lx 9 9'/>                                             | 0 0 2 2
            <g transform='translate(10) scale(2)'><line x2='1' y2='2'/></g>        | 10 0 2 4
            <defs><circle id='c' r='1'/></defs><use href='#c' x='5' transform='scale(2)'/> | 8 -2 4 4
            <symbol id='s' viewBox='0 0 2 2'><rect width='1' height='2'/></symbol><use href='#s' width='8' height='8'/> | 0 0 4 8
            <svg x='10' width='20' height='10' viewBox='5 5 1 1'><rect x='5' y='5' width='1' height='1'/></svg> | 15 0 10 10
            <style>.off{display:none}</style><circle r='9' class='off'/><circle r='1'/> | -1 -1 2 2
            <text x='10' y='50' font-size='20.48'>H</text>                         | 11.68 35.91 11.44 14.09
            <defs><circle r='1'/></defs>                                           | 0 0 0 0
            """)
    void geometry(String content, String box) {
        assertEquals(box, svg(content).bounds(Strokes.EXCLUDED).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <line x2='10' stroke='red' stroke-width='2'/>                          | 0 -1 10 2
            <line x2='10' style='stroke:red;stroke-width:2;stroke-linecap:round'/> | -1 -1 12 2
            <g stroke='red' transform='scale(2 4)'><rect width='1' height='1'/></g> | -1 -2 4 8
            <path d='M0 0L4 3L0 6' stroke='red' stroke-width='1.2'/>               | -0.36 -0.48 5.36 6.96
            <circle r='1.5' stroke='red' stroke-width='.375'/>                     | -1.6875 -1.6875 3.375 3.375
            <circle r='1' stroke='none' stroke-width='9'/>                         | -1 -1 2 2
            """)
    void strokes(String content, String box) {
        assertEquals(box, svg(content).bounds(Strokes.INCLUDED).toString());
    }

    @Test
    void everyIdIsMeasuredInTheRootsUnits() {
        SvgDocument document = svg("<g id='pair' transform='translate(10 20)'><circle id='dot' r='1'/>"
                + "<use id='twin' href='#dot' x='5'/></g><linearGradient id='paint'/>");
        assertEquals(
                Map.of("pair", new Box(9, 19, 7, 2), "dot", new Box(9, 19, 2, 2), "twin", new Box(14, 19, 2, 2)),
                document.boundsById(Strokes.EXCLUDED));
        assertEquals(new Box(14, 19, 2, 2), document.bounds("twin", Strokes.EXCLUDED));
    }

    @Test
    void aLooseElementIsMeasuredWithItsTransforms() {
        SvgElement bar = SvgElement.of("rect").with("width", 4).with("height", 2);
        assertEquals(new Box(10, 0, 8, 6), bar.scale(2, 3).move(10, 0).bounds(Strokes.EXCLUDED));
        assertEquals(new Box(1, -1, 2, 4), bar.rotate(90, 2, 1).bounds(Strokes.EXCLUDED));
        assertEquals(new Box(0, 0, 6, 2), bar.skew(45, 0).bounds(Strokes.EXCLUDED));
    }
}
