package org.imxicons.publish.gallery;

import java.util.Map;
import java.util.TreeMap;
import org.imxicons.compose.Lettering;
import org.imxicons.compose.Shapes;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.Glyph;
import org.imxicons.definition.Snippet;
import org.imxicons.definition.Style;
import org.imxicons.definition.ValueFormat;
import org.imxicons.definition.Word;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What all versions draw with, as JSON: snippets, styles and lettering. */
final class DrawingData {
    private DrawingData() {}

    static void addTo(ObjectNode root, Definitions definitions) {
        definitions.mark().ifPresent(mark -> root.put("mark", mark.text()));
        ObjectNode snippets = root.putObject("snippets");
        definitions.snippets().forEach((name, snippet) -> fill(snippets.putObject(name), snippet));
        ArrayNode styles = root.putArray("styles");
        for (Style style : definitions.styles().values()) {
            fill(styles.addObject(), style, definitions.colors());
        }
        ObjectNode lettering = root.putObject("lettering")
                .put("capital", Lettering.CAPITAL)
                .put("pen", Lettering.PEN)
                .put("gap", Lettering.GAP)
                .put("narrowest", Lettering.NARROWEST)
                .put("smallest", Lettering.SMALLEST)
                .put("ellipsis", Lettering.ELLIPSIS);
        ObjectNode glyphs = lettering.putObject("glyphs");
        definitions.glyphs().forEach((character, glyph) -> fill(glyphs.putObject(character), glyph));
        ObjectNode formats = lettering.putObject("formats");
        definitions.formats().forEach((name, format) -> fill(formats.putArray(name), format));
    }

    private static void fill(ObjectNode json, Snippet snippet) {
        json.put("svg", new Shapes(snippet).in(color -> "$" + color))
                .put("pen", snippet.secondary() ? Style.SECONDARY : Style.PRIMARY)
                .put("upright", snippet.upright())
                .put("length", snippet.length());
        ArrayNode anchors = json.putArray("anchors");
        for (Snippet.Anchor anchor : snippet.anchors()) {
            anchors.addObject()
                    .put("name", anchor.name())
                    .put("x", anchor.x())
                    .put("y", anchor.y())
                    .put("grows", anchor.grows());
        }
        Snippet.Label label = snippet.label();
        if (label != null) {
            json.putObject("label")
                    .put("x", label.x())
                    .put("y", label.y())
                    .put("width", label.width())
                    .put("height", label.height())
                    .put("color", label.color().text())
                    .put("shorten", label.shorten());
        }
    }

    private static void fill(ObjectNode json, Style style, Map<String, Word> sharedColors) {
        json.put("name", style.name().text()).put("suffix", style.suffix().text());
        json.putObject("widths")
                .put(Style.PRIMARY, style.primary().width())
                .put(Style.SECONDARY, style.secondary().width());
        Map<String, String> colors = new TreeMap<>();
        sharedColors.forEach((name, color) -> colors.put(name, color.text()));
        colors.putAll(style.colors());
        colors.put(Style.PRIMARY, style.primary().color());
        colors.put(Style.SECONDARY, style.secondary().color());
        colors.forEach(json.putObject("colors")::put);
    }

    private static void fill(ObjectNode json, Glyph glyph) {
        ArrayNode steps = json.put("width", glyph.width()).putArray("steps");
        for (Glyph.Step step : glyph.steps()) {
            step.numbers().forEach(steps.addArray().add(step.command())::add);
        }
    }

    private static void fill(ArrayNode json, ValueFormat format) {
        for (ValueFormat.Rewrite rewrite : format.rewrites()) {
            json.addObject()
                    .put("match", rewrite.match().text())
                    .put("show", rewrite.show().text());
        }
    }
}
