package org.imxicons.cli.catalogue;

import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.cli.Run;
import org.imxicons.testing.Overlay;
import org.imxicons.testing.Sketch;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands for authors of definitions do with checks. */
class CheckToolsTest {
    @TempDir
    Path temp;

    @Test
    void againstCountsTheObjectsThatACheckTakesAndItsFindings() throws IOException {
        Overlay rules = new Overlay(temp.resolve("rules")).with("a/v500.yaml", """
                path: Signal
                checks:
                  - {name: Named, when: {signalType: Controlled}, expect: {name: "*"}}
                  - {name: Idle, when: {signalType: Automatic}, expect: {name: "*"}}
                """);
        Path design = Sketch.design(
                temp.resolve("a.xml"),
                point("Signal signalType='Controlled' name='1'", "a", "1,1"),
                point("Signal signalType='Controlled'", "b", "2,2"),
                point("Signal", "c", "3,3"));

        String out = Run.of("validate-definitions", rules.folder(), "--against", design)
                .out();

        assertTrue(out.contains("check Named gets 2 objects and gives 1 finding"), out);
        assertTrue(out.contains("check Idle gets no object: signalType=Automatic fails on 3 objects"), out);
    }

    @Test
    void anExtractedCheckIsValidAndReadyToChange() throws IOException {
        Overlay rules = new Overlay(temp.resolve("rules"));

        assertEquals(
                0,
                Run.of("extract", "DecimalComma", "--imx-version", "5.0.0", "--out", rules.folder())
                        .exit());

        String yaml = Files.readString(rules.folder().resolve("checks/v500.yaml"));
        assertTrue(yaml.contains("\n    severity: warning\n") && yaml.contains("# inspect: warnings"), yaml);
        assertEquals(List.of(), rules.findings());
    }

    @Test
    void theGalleryListsChecksBySeverityAndKeepsTheirTextAsText() throws IOException {
        Overlay rules = new Overlay(temp.resolve("rules")).standingAlone().with("a/v100.yaml", """
                        checks:
                          - {name: Mine, description: "<b>bold</b>", severity: note, path: Base, expect: {a: b}}
                          - {name: DecimalComma, severity: off}
                        """);

        assertEquals(
                0,
                Run.of("gallery", "--definitions", rules.folder(), "--out", temp.resolve("site"))
                        .exit());

        Document page = Jsoup.parse(temp.resolve("site/checks.html"));
        assertTrue(page.select("#note span").eachText().contains("<b>bold</b>"));
        assertEquals(List.of("DecimalComma"), page.select("#off strong").eachText());
        assertTrue(page.select("#error strong").eachText().contains("RepeatedPuic"));
    }
}
