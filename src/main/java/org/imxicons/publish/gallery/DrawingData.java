package org.imxicons.publish.gallery;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.imxicons.compose.Composition;
import org.imxicons.compose.Engine;
import org.imxicons.compose.LabelLettering;
import org.imxicons.compose.SnippetBounds;
import org.imxicons.compose.SnippetMarkup;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.Glyph;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.drawing.ValueFormat;
import org.imxicons.rule.index.IndexedIcon;
import org.imxicons.rule.index.Match;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What all versions draw with, as JSON: snippets, styles and lettering. */
final class DrawingData {
    private DrawingData() {}

    static void addTo(ObjectNode root, Definitions definitions) {
        definitions.mark().ifPresent(mark -> root.put("mark", mark.text()));
        ObjectNode snippets = root.putObject("snippets");
        definitions.snippets().forEach((name, snippet) -> fill(snippets.putObject(name), snippet));
        ArrayNode outerAnchors = root.putArray("outerAnchors");
        Snippet.OUTER_ANCHORS.forEach(outerAnchors::add);
        if (definitions.declaredStamps().stream()
                .anyMatch(stamp -> Snippet.OUTER_ANCHORS.contains(stamp.anchor().text()))) {
            addBounds(root.putObject("bounds"), definitions);
        }
        ArrayNode styles = root.putArray("styles");
        for (IconStyle style : definitions.styles().values()) {
            fill(styles.addObject(), style, definitions);
        }
        ObjectNode lettering = root.putObject("lettering")
                .put("capital", LabelLettering.CAPITAL)
                .put("pen", LabelLettering.PEN)
                .put("gap", LabelLettering.GAP)
                .put("leading", LabelLettering.LEADING)
                .put("narrowest", LabelLettering.NARROWEST)
                .put("smallest", LabelLettering.SMALLEST)
                .put("ellipsis", LabelLettering.ELLIPSIS);
        ObjectNode glyphs = lettering.putObject("glyphs");
        definitions.glyphs().forEach((character, glyph) -> fill(glyphs.putObject(character), glyph));
        ObjectNode formats = lettering.putObject("formats");
        definitions.formats().forEach((name, format) -> fill(formats.putArray(name), format));
    }

    /** The sample of a line or an area in each style, which the page has no need to compose. */
    static void addSamples(ObjectNode json, IndexedIcon entry, Engine engine) {
        Composition composition = engine.composer().compose(new Match(entry, 0));
        for (IconStyle style : engine.styles()) {
            StringBuilder shapes = new StringBuilder();
            engine.composer().writeShapes(composition, style, shapes);
            json.put(style.name().text(), shapes.toString());
        }
    }

    static void addAnchors(ArrayNode json, List<Snippet.Anchor> anchors) {
        for (Snippet.Anchor anchor : anchors) {
            json.addObject()
                    .put("name", anchor.name())
                    .put("x", anchor.x())
                    .put("y", anchor.y())
                    .put("grows", anchor.grows());
        }
    }

    private static void addBounds(ObjectNode json, Definitions definitions) {
        SnippetBounds bounds = new SnippetBounds();
        definitions
                .snippets()
                .forEach((name, snippet) -> bounds.of(snippet)
                        .ifPresent(box -> json.putArray(name)
                                .add(box.x())
                                .add(box.y())
                                .add(box.right())
                                .add(box.bottom())));
    }

    private static void fill(ObjectNode json, Snippet snippet) {
        json.put("svg", new SnippetMarkup(snippet).in(color -> "$" + color))
                .put("pen", snippet.secondary() ? IconStyle.SECONDARY : IconStyle.PRIMARY)
                .put("upright", snippet.upright())
                .put("length", snippet.length());
        addAnchors(json.putArray("anchors"), snippet.anchors());
        Snippet.Label label = snippet.label();
        if (label != null) {
            json.putObject("label")
                    .put("x", label.x())
                    .put("y", label.y())
                    .put("width", label.width())
                    .put("height", label.height())
                    .put("color", label.color().text())
                    .put("shorten", label.shorten())
                    .put("lines", label.lines());
        }
    }

    private static void fill(ObjectNode json, IconStyle style, Definitions definitions) {
        json.put("name", style.name().text()).put("suffix", style.suffix().text());
        json.putObject("widths")
                .put(IconStyle.PRIMARY, style.primary().width())
                .put(IconStyle.SECONDARY, style.secondary().width());
        Map<String, String> colors = new TreeMap<>();
        definitions.colors().keySet().forEach(name -> colors.put(name, definitions.color(name, style)));
        colors.put(IconStyle.PRIMARY, style.primary().color());
        colors.put(IconStyle.SECONDARY, style.secondary().color());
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
