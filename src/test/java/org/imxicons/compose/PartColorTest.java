package org.imxicons.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.imxicons.Icon;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A part, or the pen of a style, that names a colour. */
class PartColorTest {
    private static final String VERSION = "12.0.0";

    @TempDir
    Path dir;

    private static final String PLATE = """
            snippets:
              - name: tag
                svg: <rect width="2" height="2" fill="$primary" stroke="$tentative"/>
                label: {x: 1, y: 1, width: 3, height: 2}
            """;

    @ParameterizedTest
    @CsvSource({
        "svg, #000000, #3d4f9e",
        "svg_dark, #e6e9ed, #aebdff",
        "qgis, param(fill) #000000, #3d4f9e",
        "qgis_dark, param(fill) #e6e9ed, #aebdff"
    })
    void theColourTakesThePlaceOfThePenInThatPartAlone(String style, String pen, String forTheGround) {
        String svg =
                tagged("[foot, {snippet: tag, color: yellow, value: name}]").svg(style);

        assertTrue(svg.contains("name=\"foot\" fill=\"" + pen + "\""), svg);
        assertTrue(svg.contains("name=\"tag\" fill=\"#ffd21f\" stroke=\"#ffd21f\""), svg);
        assertTrue(svg.contains("fill=\"#ffd21f\" stroke=\"" + forTheGround + "\"/>"), svg);
        assertTrue(svg.contains("fill=\"none\" stroke=\"#ffd21f\""), svg);
    }

    @Test
    void aStatusColoursTheOtherPartsOrElseAll() {
        Map<String, String> planned = Map.of("Metadata.lifeCycleStatus", "PreliminaryDesign");
        String some = tagged("[foot, {snippet: tag, color: red}]")
                .withStatusOf(planned)
                .svg("svg");
        String all =
                tagged("[{snippet: tag, color: red}]").withStatusOf(planned).svg("svg");

        assertTrue(
                some.contains("name=\"foot\" fill=\"#3d4f9e\"") && some.contains("name=\"tag\" fill=\"#e0262c\""),
                some);
        assertTrue(all.contains("name=\"tag\" fill=\"#3d4f9e\""), all);
    }

    @Test
    void anUnknownColourIsAnErrorWithAHint() {
        assertEquals(
                List.of("a/v124.yaml:1:78: error: unknown colour 'yelow'; did you mean 'yellow'?"),
                withParts("[{snippet: tag, color: yelow}]").findings());
    }

    @ParameterizedTest
    @CsvSource({
        "house, #003082",
        "$house, #003082",
        "param(fill) house, param(fill) #003082",
        "$red, #e0262c",
        "red, red",
        "navy, navy"
    })
    void aPenTakesANamedColourButANameOfCssKeepsItsMeaning(String written, String drawn) {
        String svg =
                withPens(written, "house").load().byName(VERSION, "SignalHigh").svg("ours");

        assertTrue(svg.contains("name=\"foot\" fill=\"" + drawn + "\""), svg);
    }

    @Test
    void aLightPrimaryPenGivesTheSecondaryItsColourForADarkGround() {
        String svg = withPens("$white", "house")
                .load()
                .byName(VERSION, "SignalHighLens")
                .svg("ours");

        assertTrue(svg.contains("fill=\"#99bbff\""), svg);
    }

    @Test
    void aPenWithAnUnknownColourIsAnErrorWithAHint() {
        List<String> findings = withPens("hause", "black").findings();

        assertEquals(1, findings.size(), findings.toString());
        assertTrue(
                findings.get(0).matches(".*error: 'hause' is not a colour.*did you mean 'house'.*"), findings.get(0));
    }

    private Overlay withPens(String primary, String secondary) {
        return new Overlay(dir).with("styles.yaml", """
                colors: {house: {light: "#003082", dark: "#99bbff"}, navy: "#123456"}
                styles:
                  - {name: ours, suffix: -ours, primary: {color: "%s", width: 1}, secondary: {color: "%s", width: 1}}
                """.formatted(primary, secondary));
    }

    private Overlay withParts(String parts) {
        return new Overlay(dir)
                .with("a/snippets.yaml", PLATE)
                .with("a/v124.yaml", "icons: [{name: A, path: A, beyondSchema: true, parts: " + parts + "}]");
    }

    private Icon tagged(String parts) {
        return withParts(parts).load().resolve(VERSION, "A", Map.of("name", "7"));
    }
}
