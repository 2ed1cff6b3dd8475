package org.imxicons.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgTest {
    @ParameterizedTest
    @CsvSource({
        "2.0,2",
        "0.375,0.375",
        "-0.00001,0",
        "0.00005,0.0001",
        "-12.05,-12.05",
        "1e7,10000000",
        "1e20,100000000000000000000"
    })
    void numbersAreCompact(double value, String written) {
        assertEquals(written, Svg.number(value));
    }

    @Test
    void whatIsNoNumberIsRefused() {
        assertThrows(BadInputException.class, () -> Svg.number(Double.NaN));
    }

    @ParameterizedTest
    @CsvSource({"96,96", "96px,96", "72pt,96", "6pc,96", "25.4mm,96", "2.54CM,96", "1in,96", "1e1,10"})
    void lengthsAre96PixelsToTheInch(String length, double pixels) {
        assertEquals(pixels, Svg.pixels(length), 1e-9);
    }

    @Test
    void lengthsConvertBackAndRelativeOnesAreRefused() {
        assertEquals("25.4mm", Svg.length(96, "mm"));
        assertEquals(
                "'50%' is not a length in px, pt, pc, mm, cm or in",
                assertThrows(BadInputException.class, () -> Svg.pixels("50%")).getMessage());
    }

    @Test
    void escapedTextFitsAnywhereInXml() {
        assertEquals("&lt;a b=&quot;&amp;&quot;&gt;&#10;\uFFFD\uFFFD🚂", Svg.escape("<a b=\"&\">\n\0\uD800🚂"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            translate(4.25, 0)               | translate(4.25 0)
            translate(1,2) scale(2)          | translate(1 2) scale(2)
            scale(2 3),translate(1-1)        | translate(2 -3) scale(2 3)
            rotate(90 1 1)                   | matrix(0 1 -1 0 2 0)
            skewX(45)                        | matrix(1 0 1 1 0 0)
            rotate(180) matrix(-1 0 0 -1 0 0) | ''
            """)
    void transformListsAreMultipliedOut(String list, String written) {
        assertEquals(written, Transform.parse(list).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rotat(90)     | expected one of translate, scale, rotate, skewX, skewY, matrix; did you mean 'rotate'?
            rotate(90, 1) | rotate takes 1 or 3 numbers, not 2
            scale 2       | expected ( after scale
            scale(2px)    | expected plain numbers and then ) after scale(
            """)
    void aWrongTransformListSaysWhy(String list, String cause) {
        assertEquals(
                "transform '" + list + "': " + cause,
                assertThrows(BadInputException.class, () -> Transform.parse(list))
                        .getMessage());
    }
}
