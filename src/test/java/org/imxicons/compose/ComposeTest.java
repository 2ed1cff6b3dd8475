package org.imxicons.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.svg.Box;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComposeTest {
    private static IconLibrary icons;

    @BeforeAll
    static void load(@TempDir Path folder) {
        icons = new Overlay(folder)
                .with("t/snippets.yaml", """
                        snippets:
                          - {name: t-post, length: 4, anchors: {on: {x: 1, grows: true}}}
                          - {name: t-head, upright: true, anchors: {side: {x: 2, y: -1}}, svg: <!-- note --><circle r="1" fill="$secondary"/>}
                          - {name: t-plate, length: 2}
                          - {name: t-face, label: {width: 4, height: 2}}
                          - {name: t-strip, label: {width: 4, height: 2, shorten: true}}
                        """)
                .with(
                        "t/lettering.yaml",
                        "formats: {t-tens: [{match: '(\\d+)0', show: $1}, {match: '(\\d+)5', show: $1⁵}]}")
                .with("t/v124.yaml", """
                        path: Mast
                        icons:
                          - {name: TMast, parts: [t-post, {snippet: t-head, transform: scale(2)}]}
                          - path: Faces
                            name: TFaces
                            parts:
                              - {snippet: t-face, value: a, format: t-tens, text: X}
                              - {snippet: t-face, value: b}
                              - {snippet: t-strip, value: c}
                        stamps:
                          - {name: A, when: {a: "*"}, anchor: on, parts: [t-plate]}
                          - {name: B, when: {b: "*"}, anchor: on, parts: [t-plate]}
                          - {name: C, when: {c: "*"}, anchor: side, parts: [{snippet: t-face, value: c}]}
                        """)
                .load();
    }

    @Test
    void aPostGrowsOnlyWhenItsPlatesRunPastItsEnd() {
        assertEquals(List.of("t-post", "t-head translate(4, 0) scale(2)", "t-plate translate(1, 0)"), parts("TMastA"));
        assertEquals(
                List.of(
                        "t-post",
                        "t-head translate(5, 0) scale(2)",
                        "t-plate translate(1, 0)",
                        "t-plate translate(3, 0)",
                        "t-face translate(5, 0) scale(2) translate(1, 2)"),
                parts("TMastABC.7"));
    }

    @Test
    void anUprightSnippetIsTurnedAndLosesItsComments() {
        assertTrue(icons.byName("1.2.4", "TMast")
                .svg("svg_dark")
                .contains("round\"><g transform=\"rotate(90)\"><circle r=\"1\" fill=\"#e6e9ed\"/></g>"));
    }

    @ParameterizedTest
    @CsvSource({
        "a,80,TFaces.8",
        "a,130,TFaces.13",
        "a,25,TFaces.2_E2_81_B5",
        "a,Unknown,TFaces",
        "b,é 1.5,TFaces.-.E_201_2E5",
        "b,PPC_Track_Dummy_TI,TFaces",
        "b,<b>,TFaces",
        "c,PPC_Track_Dummy_TI,TFaces.-.-.PPC_5FTRAC_E2_80_A6",
        "c,ab<b>,TFaces.-.-.AB_E2_80_A6"
    })
    void theIdSaysWhatIsDrawnAndGivesTheSamePicture(String key, String value, String id) {
        Icon icon = icons.resolve("1.2.4", "Faces", Map.of(key, value));
        assertEquals(id, icon.id());
        assertEquals("TFaces", icon.name());
        assertEquals(icon.svg(), icons.byName("1.2.4", id).svg());
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "88", "8888", "WWWWWW", "1.5"})
    void letteringStaysOnItsLabel(String value) {
        Box box = icons.resolve("1.2.4", "Faces", Map.of("b", value)).bounds();
        assertTrue(
                box.x() >= 23.98 && box.right() <= 26.02 && box.y() >= 22.98 && box.bottom() <= 27.02, box::toString);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TFaces.",
                "TFaces.8.-",
                "TFaces._38",
                "TFaces._",
                "TFaces._3C",
                "TFaces.1.2.3.4",
                "TMast.with.TFaces",
                ""
            })
    void anIdThatTheLibraryWouldNotGiveIsUnknown(String id) {
        assertEquals(Optional.empty(), icons.findByName("1.2.4", id));
    }

    @Test
    void combinesASignalWithItsIntegratedSigns() {
        Icon signal = icons.byName("5.0.0", "SignalHigh");
        Icon integrated = icons.byName("5.0.0", "IlluminatedSignIntegrated.8");
        Icon apart = icons.byName("5.0.0", "IlluminatedSignNotIntegrated.8");
        Icon combined = signal.combine(List.of(apart, integrated));
        assertEquals("SignalHigh.with.IlluminatedSignIntegrated.8", combined.id());
        assertEquals("SignalHigh", combined.name());
        assertEquals(combined.svg(), icons.byName("5.0.0", combined.id()).svg());
        assertSame(signal, signal.combine(List.of(apart)));
        assertFalse(signal.holds(icons.byName("1.2.4", "IlluminatedSignIntegrated")));
    }

    @Test
    void anIntegratedSignLaidOverItsSignalIsWhereCombiningPutsIt() {
        Icon signal = icons.byName("5.0.0", "SignalHighDangerCowHeadArrow");
        Icon sign = icons.byName("5.0.0", "IlluminatedSignIntegrated.8");
        List<String> combined = parts(signal.combine(List.of(sign)).id());
        assertTrue(
                combined.containsAll(parts(signal.id())) && combined.containsAll(parts(sign.id())), combined::toString);
    }

    @Test
    void theFullestSignalStaysOnItsCanvas() {
        Icon full = icons.byName("5.0.0", "SignalHighShuntingDangerLensCowHeadWhitebarNoServiceArrow")
                .combine(Collections.nCopies(9, icons.byName("5.0.0", "IlluminatedSignIntegrated")));
        assertEquals(4, full.id().split("\\.with\\.").length);
        assertTrue(full.bounds().right() < 50);
    }

    private static List<String> parts(String id) {
        return Pattern.compile("<g name=\"([^\"]*)\"(?: transform=\"([^\"]*)\")?")
                .matcher(icons.byName("1.2.4", id).svg())
                .results()
                .skip(1)
                .map(part -> part.group(1) + (part.group(2) == null ? "" : " " + part.group(2)))
                .toList();
    }
}
