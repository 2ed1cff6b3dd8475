package org.imxicons.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import org.imxicons.IconLibrary;
import org.imxicons.svg.Box;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OuterAnchorsTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({
        "above, 23, 24, 6.6, 2",
        "below, 20.4, 24, 6.6, 2",
        "beside, 23, 24, 4, 4.6",
        "beside-left, 23, 21.4, 4, 4.6"
    })
    void stampsClearTheDrawingAndEachOther(String anchor, double x, double y, double width, double height) {
        IconLibrary icons = stamped(anchor, "");

        assertEquals(
                new Box(x, y, width, height),
                icons.resolve("1.0.0", "A", Map.of("one", 1, "two", 2)).bounds());
    }

    @Test
    void aDeclaredAnchorOfThatNameKeepsItsMeaning() {
        IconLibrary icons = stamped("above", ", anchors: {above: {x: 5}}");

        assertEquals("AOne", icons.resolve("1.0.0", "A", Map.of("one", 1)).name());
        assertEquals(
                "Bare",
                icons.resolve("1.0.0", "A", Map.of("one", 1, "bare", true)).name());
        assertEquals(
                30.5, icons.resolve("1.0.0", "A", Map.of("one", 1)).bounds().right());
    }

    private IconLibrary stamped(String anchor, String declared) {
        return new Overlay(dir)
                .standingAlone()
                .with("a/snippets.yaml", """
                        snippets:
                          - {name: body, svg: <rect x="-2" y="-1" width="4" height="2" stroke="none"/>%s}
                          - {name: pip, svg: <circle r="0.5" stroke="none"/>}
                        """.formatted(declared))
                .with("a/v100.yaml", """
                        path: A
                        icons:
                          - {name: A, parts: [body]}
                          - {name: Bare, when: {bare: True}, parts: [pip]}
                        stamps:
                          - {name: One, when: {one: "*"}, anchor: %1$s, parts: [pip]}
                          - {name: Two, when: {two: "*"}, anchor: %1$s, parts: [pip]}
                        """.formatted(anchor))
                .load();
    }
}
