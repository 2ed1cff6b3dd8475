package org.imxicons.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.definition.drawing.Template;
import org.imxicons.definition.schema.SchemaCheck;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.testing.Overlay;
import org.imxicons.validate.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several values in one label. */
class LabelTemplateTest {
    private static final String VERSION = "12.0.0";

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({"a1, 80, A.A1_2080", "'', 80, A.80", "a1, '', A.A1", "'', '', A"})
    void joinsTheValuesThatAreThereAndTheIdDrawsTheSame(String name, String speed, String id) {
        IconLibrary icons = board("template: '{name} {parent.speed}'").load();
        Icon icon = icons.resolve(VERSION, "A", Map.of("name", name, "parent.speed", speed));

        assertEquals(id, icon.id());
        assertEquals(icon.svg("svg"), icons.byName(VERSION, id).svg("svg"));
    }

    @Test
    void fixedTextIsNeverShownWithoutAValue() {
        IconLibrary icons = board("template: '{speed} km'").load();

        assertEquals("A.8_20KM", icons.resolve(VERSION, "A", Map.of("speed", 8)).id());
        assertEquals("A", icons.resolve(VERSION, "A", Map.of()).id());
    }

    @Test
    void aFormatRewritesTheJoinedText() {
        IconLibrary icons = board("template: '{name}/{speed}', format: short")
                .with("lettering.yaml", "formats: {short: [{match: '(.).*/(.+)0', show: $1$2}]}")
                .load();

        assertEquals(
                "A.W8",
                icons.resolve(VERSION, "A", Map.of("name", "West", "speed", 80)).id());
    }

    @Test
    void aDoubledBraceIsTextAndAValueIsNeverReadAsATemplate() {
        Template template = Template.of(new Scalar("{{{ a }}} costs $1 {b}", new Place("", 1, 1)));

        assertEquals("{{b}} costs $1 $2", template.fill(key -> key.equals("a") ? "{b}" : "$2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "template: '{name'|malformed template at '{'",
                "template: '{name} {}'|malformed template at '{}'",
                "template: name|a template needs a key between braces",
                "template: '{name}', value: speed|give 'value' or 'template', not both",
                "template: '{name}§'|lettering.yaml has no glyph for '§'"
            })
    void aMistakeIsAnError(String lettering, String message) {
        List<String> findings = board(lettering).findings();

        assertEquals(1, findings.size(), findings.toString());
        assertTrue(findings.get(0).contains("error: " + message), findings.get(0));
    }

    @Test
    void theLabelOfALineTakesOneToo() {
        Engine engine = new Engine(
                Validator.folder(line("{template: '{name} ({speed})'}").folder(), SchemaCheck.FULL)
                        .orThrow());
        Composition line =
                engine.composer().compose(engine.index(VERSION).named("A").orElseThrow());
        Paint.Inscription label = Objects.requireNonNull(
                engine.composer().paint(line, engine.style("svg")).label());

        assertEquals("Zoë (80)", label.text().in(Map.of("@name", "Zoë", "speed", 80)));
        assertEquals("", label.text().in(Map.of()));
        assertTrue(line("{size: 2}").findings().get(0).contains("error: 'value' is missing"));
    }

    private Overlay line(String label) {
        return new Overlay(dir)
                .with(
                        "a/v124.yaml",
                        "lines: [{name: A, path: A, beyondSchema: true, strokes: [{}], label: " + label + "}]");
    }

    private Overlay board(String lettering) {
        return new Overlay(dir)
                .with("a/snippets.yaml", "snippets: [{name: wide, label: {width: 9, height: 2}}]")
                .with(
                        "a/v124.yaml",
                        "icons: [{name: A, path: A, beyondSchema: true, parts: [{snippet: wide, " + lettering + "}]}]");
    }
}
