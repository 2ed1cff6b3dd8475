package org.imxicons.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.testing.Overlay;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A redrawing keeps the stamps and sub-objects of the bundled icon. */
class KeptAnchorsTest {
    private static final String VERSION = "12.0.0";

    @TempDir
    Path dir;

    private static final Map<String, Object> DEAD = Map.of(
            "signalType", "Controlled", "isOutOfService", true, "hasSpreaderLens", true, "hasShuntingIndicator", true);

    /** The head is 6 long, and starts 9.5 from the foot where the post and neck are the bundled ones. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "foot, signal-post, signal-neck, tall|12.5|15.31",
                "foot, signal-post, tall|9.5|12.31",
                "foot, pole, tall|11|13.81",
                "foot, pole, tall, {snippet: foot, transform: 'scale(0.2)'}|11|13.81",
                "foot, pole, {snippet: tall, transform: 'scale(0.5)'}|9.5|10.81"
            })
    void theCrossIsOnTheNewHeadAndTheLampAtItsEnd(String parts, String middle, String end) {
        IconLibrary icons = redrawn("parts: [" + parts + "]").load();
        Icon signal = icons.resolve(VERSION, "Signal", DEAD);

        assertEquals(List.of(), icons.warnings());
        assertEquals("SignalHighShuntingLensNoService", signal.name());
        assertPlaced(signal, "out-of-service", middle);
        assertPlaced(signal, "shunting-lamp", end);
    }

    @Test
    void aLetterBesideTheBundledPostDoesNotPullTheCrossAside() {
        Overlay own =
                redrawn("parts: [foot]").with("a/v124.yaml", "icons: [{name: Automatic, parts: [foot, pole, tall]}]");

        assertPlaced(own.load().byName(VERSION, "AutomaticNoService"), "out-of-service", "11");
    }

    @Test
    void anAnchorThatTheRedrawingDeclaresCounts() {
        assertPlaced(redrawn("parts: [pole, marked]").load().resolve(VERSION, "Signal", DEAD), "out-of-service", "9");
    }

    @Test
    void aReplacementWithConditionsKeepsThemToo() {
        IconLibrary icons = redrawn("path: Signal, when: {signalType: Controlled}, parts: [foot, pole, tall]")
                .load();

        assertPlaced(icons.resolve(VERSION, "Signal", DEAD), "out-of-service", "11");
    }

    @Test
    void aReplacedSnippetKeepsThemInEveryIcon() {
        IconLibrary icons = withHead()
                .with("a/snippets.yaml", "snippets: [{name: head-round, file: head.svg, width: 2, upright: true}]")
                .load();

        assertEquals(List.of(), icons.warnings());
        assertPlaced(icons.byName(VERSION, "SignalHighNoService"), "out-of-service", "12.5");
        assertPlaced(icons.byName(VERSION, "SignalLowNoService"), "out-of-service", "4.1");
    }

    @Test
    void aSubObjectStillJoinsAndThePostGrowsForIt() {
        IconLibrary icons = redrawn("parts: [foot, pole, tall]").load();
        Icon signal = icons.byName(VERSION, "SignalHigh");
        Icon combined =
                signal.combine(List.of(icons.resolve(VERSION, "Signal.IlluminatedSign", Map.of("isIntegrated", true))));

        assertTrue(combined.id().contains(".with."), combined.id());
        assertTrue(combined.bounds().right() > signal.bounds().right());
    }

    @Test
    void whereAStampCanHaveNoPlaceAWarningAndTheExplanationSaySo() {
        IconLibrary icons =
                redrawn("parts: [{snippet: tall, value: name, optional: true}]").load();
        String explanation = icons.explain(VERSION, "Signal", DEAD).toString();

        assertTrue(
                icons.warnings().toString().contains("SignalHigh has no place for NoService on the anchor 'head'"),
                icons.warnings().toString());
        assertTrue(
                explanation.contains("no place   NoService: isOutOfService=True, but SignalHigh has no anchor 'head'"),
                explanation);
        assertFalse(explanation.contains("Danger"), explanation);
    }

    @Test
    @Tag("shared")
    void theSharedCaseKeepsItsCrossLensAndLamp() {
        IconLibrary icons = IconLibrary.load(Shared.ROOT.resolve("cases/rules/redraw-loses-stamps"));
        Icon signal = icons.resolve(VERSION, "Signal", DEAD);

        assertEquals(List.of(), icons.warnings());
        assertEquals("SignalHighShuntingLensNoService", signal.name());
        assertPlaced(signal, "out-of-service", "12.35");
    }

    private static void assertPlaced(Icon icon, String snippet, String x) {
        String svg = icon.svg("svg");
        assertTrue(svg.contains("name=\"" + snippet + "\" transform=\"translate(" + x + ", 0)\""), svg);
    }

    private Overlay withHead() {
        return new Overlay(dir)
                .with("a/head.svg", "<svg xmlns='http://www.w3.org/2000/svg'><rect width='10' height='30'/></svg>");
    }

    private Overlay redrawn(String entry) {
        return withHead()
                .with("a/snippets.yaml", """
                        snippets:
                          - {name: tall, file: head.svg, width: 2, upright: true}
                          - {name: pole, length: 8, svg: <path d="M0 0h8"/>}
                          - {name: marked, anchors: {head: {x: 1}}, svg: <circle cx="2" r="2"/>}
                        """)
                // An icon that uses them all, so that none is reported as unused.
                .with("b/v124.yaml", "icons: [{name: B, path: B, beyondSchema: true, parts: [tall, pole, marked]}]")
                .with("a/v124.yaml", "icons: [{name: SignalHigh, " + entry + "}]");
    }
}
