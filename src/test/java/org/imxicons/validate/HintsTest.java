package org.imxicons.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Common slips in an overlay are answered with what to write instead. */
class HintsTest {
    @TempDir
    Path folder;

    private List<String> findings(String yaml) {
        return new Overlay(folder).with("mine/v1510.yaml", yaml).findings();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{path: Signl, icons: [{name: Mine, when: {name: a}, parts: [foot]}]}",
                "icons: [{name: Mine, path: Signl, parts: [foot]}]",
                "icons: [{name: Mine, path: Signl, beyondSchema: true, when: {name: a}, parts: [foot]}]",
                "stamps: [{name: Mine, path: Signl, when: {name: a}, anchor: beside-left, parts: [plate]}]",
                "lines: [{name: Mine, path: Signl, when: {name: a}, strokes: [{color: fence, width: 1}]}]",
                "examples: [{path: Signl, icon: SignalHigh}]",
                "remove: {paths: [Signl]}",
                "rename: {paths: {Signl: Lamp}}"
            })
    void everyFindingOnAMisspeltPathSuggestsTheRightOne(String yaml) {
        List<String> findings = findings(yaml);
        assertFalse(findings.isEmpty());
        findings.forEach(finding -> assertTrue(finding.contains("; did you mean 'Signal'?"), finding));
    }

    @Test
    void aPathMayBeMisspeltInItsShortForm() {
        assertEquals(
                List.of("mine/v1510.yaml:1:28: warning: dead rule: the schema has no path 'IluminatedSign';"
                        + " did you mean 'IlluminatedSign'? (IMX 15.1.0)"),
                findings("icons: [{name: Mine, path: IluminatedSign, parts: [foot]}]"));
    }

    @Test
    void linesAndAreasAreRemovedAndRenamedUnderIcons() {
        assertEquals(
                List.of(
                        "mine/v1510.yaml:1:10: error: unknown key 'lines'; here, the names of lines go under 'icons'",
                        "mine/v1510.yaml:2:10: error: unknown key 'areas'; here, the names of areas go under 'icons'"),
                findings("remove: {lines: [Track]}\nrename: {areas: {A: B}}"));
    }
}
