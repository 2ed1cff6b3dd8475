package org.imxicons.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class TextEncodingTest {
    @Test
    void aStrayByteDoesNotSpoilTheAccentsAroundIt() {
        assertEquals("é ë €", TextEncoding.decode(HexFormat.of().parseHex("c3a920eb20e282ac")));
    }
}
