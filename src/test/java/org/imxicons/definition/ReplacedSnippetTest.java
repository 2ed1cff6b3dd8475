package org.imxicons.definition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.imxicons.IconLibrary;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplacedSnippetTest {
    private static final String WITHOUT_LABEL = """
            snippets:
              - name: speed-triangle-yellow
                length: 4.7
                upright: true
                svg: <path d="M0 0l-2.8-4.7h5.6z" fill="$yellow" stroke-linejoin="round"/>
            """;

    @Test
    void aReplacementWithoutALabelKeepsTheBundledOne(@TempDir Path folder) {
        Overlay overlay = new Overlay(folder).with("speed-sign/snippets.yaml", WITHOUT_LABEL);
        List<String> findings = overlay.findings();
        assertEquals(1, findings.size(), findings.toString());
        assertTrue(findings.get(0).contains("warning: the snippet that this replaces has a label"), findings.get(0));

        String bundled = IconLibrary.bundled().byName("5.0.0", "RS313.8").svg();
        assertEquals(bundled, overlay.load().byName("5.0.0", "RS313.8").svg());
    }
}
