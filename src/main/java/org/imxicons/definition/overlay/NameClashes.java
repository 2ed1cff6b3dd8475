package org.imxicons.definition.overlay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.imxicons.definition.DefinitionSet;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.drawing.ValueFormat;
import org.imxicons.definition.schema.DefinitionFile;
import org.imxicons.definition.schema.FileKind;
import org.imxicons.definition.schema.SchemaCheck;
import org.imxicons.definition.version.FirstReleaseNames;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.rule.Range;

/**
 * Keeps an overlay working where a release after 1.0.0 bundles a snippet, colour, format or style under a name that the
 * overlay uses too. The overlay's snippet, colour or format is renamed throughout its own files, unless it is listed
 * under {@code replaces}. The overlay's style hides the bundled one.
 */
public final class NameClashes {
    private static final String OWN = "-own";

    /** Below these keys stand words of the user's choice, which are never renamed. */
    private static final Set<String> USERS_WORDS =
            Set.of("when", "additional", "properties", "set", "anchors", "glyphs");

    private final DefinitionSet base;
    private final DefinitionSet overlay;
    private final Findings findings;
    private final Set<String> meant = new HashSet<>();
    private final Map<String, String> snippets = new HashMap<>();
    private final Map<String, String> colors = new HashMap<>();
    private final Map<String, String> formats = new HashMap<>();
    private final Map<String, YamlNode> labels = new HashMap<>();

    private NameClashes(DefinitionSet base, DefinitionSet overlay, Findings findings) {
        this.base = base;
        this.overlay = overlay;
        this.findings = findings;
    }

    /** The overlay, with its clashing names changed, ready to be laid over the base. */
    public static DefinitionSet resolve(DefinitionSet base, DefinitionSet overlay, Findings findings) {
        for (IconStyle own : overlay.styles().values()) {
            for (IconStyle bundled : base.styles().values()) {
                if (Definitions.hides(own, bundled)) {
                    findings.warning(
                            own.name().place(),
                            "the bundled style " + bundled.name()
                                    + " has this name or suffix too; yours takes its place");
                }
            }
        }
        NameClashes clashes = new NameClashes(base, overlay, findings);
        // What is wrong with the files has been reported under their original names.
        return clashes.find()
                ? DefinitionSet.of(clashes.rewritten(), Map::of, SchemaCheck.QUICK, new Findings())
                : overlay;
    }

    private boolean find() {
        for (DefinitionFile document : overlay.files()) {
            for (Scalar name : document.root().get("replaces").scalars()) {
                meant.add(name.text());
            }
        }
        for (Snippet snippet : overlay.snippets().values()) {
            Snippet bundled = base.snippets().get(snippet.name().text());
            if (!separate("snippet", snippet.name(), base.snippets(), overlay.snippets(), snippets)
                    && bundled != null) {
                keepLabel(snippet, bundled);
            }
        }
        for (Map.Entry<String, Scalar> color : overlay.colors().entrySet()) {
            Scalar name = new Scalar(color.getKey(), color.getValue().place());
            separate("colour", name, base.colors(), overlay.colors(), colors);
        }
        for (ValueFormat format : overlay.formats().values()) {
            separate("format", format.name(), base.formats(), overlay.formats(), formats);
        }
        return !(snippets.isEmpty() && colors.isEmpty() && formats.isEmpty() && labels.isEmpty());
    }

    private boolean separate(
            String kind, Scalar name, Map<String, ?> bundled, Map<String, ?> own, Map<String, String> renamed) {
        if (!bundled.containsKey(name.text())
                || meant.contains(name.text())
                || FirstReleaseNames.had(kind, name.text())) {
            return false;
        }
        String free = name + OWN;
        while (bundled.containsKey(free) || own.containsKey(free)) {
            free += OWN;
        }
        renamed.put(name.text(), free);
        findings.warning(
                name.place(),
                "the bundled set has a " + kind + " '" + name
                        + "' too; yours serves only your own files. To replace the" + " bundled one, add 'replaces: ["
                        + name + "]' at the top of this file");
        return true;
    }

    /** A replacement without a label gets the bundled snippet's, because bundled icons may draw text on it. */
    private void keepLabel(Snippet own, Snippet bundled) {
        Snippet.Label label = bundled.label();
        if (label != null && own.label() == null) {
            YamlNode box = bundled.entry().get("label");
            labels.put(
                    own.name().text(),
                    box.with("x", box.saying(Range.text(own.upright() ? label.y() : label.x())))
                            .with("y", box.saying(Range.text(own.upright() ? -label.x() : label.y()))));
            findings.warning(
                    own.name().place(),
                    "the snippet that this replaces has a label; without one of its own, this keeps that");
        }
    }

    private List<DefinitionFile> rewritten() {
        return overlay.files().stream()
                .map(file ->
                        file.kind() == FileKind.VOCABULARY ? file : file.with(rewritten("", file.root(), file.kind())))
                .toList();
    }

    /** The value of a key, or an item of it, with the new names. */
    private YamlNode rewritten(String key, YamlNode node, FileKind kind) {
        if (node.isScalar()) {
            return node.saying(renamed(key, node.text(), kind));
        }
        List<YamlNode> children = new ArrayList<>();
        for (YamlNode item : node.items()) {
            children.add(rewritten(key, item, kind));
        }
        Map<String, String> keys = key.equals("colors") ? colors : key.equals("formats") ? formats : Map.of();
        for (YamlNode.Entry entry : node.entries()) {
            String name = entry.key().text();
            children.add(
                    YamlNode.plain(keys.getOrDefault(name, name), entry.key().place()));
            children.add(USERS_WORDS.contains(name) ? entry.value() : rewritten(name, entry.value(), kind));
        }
        YamlNode whole = new YamlNode(node.kind(), node.place(), "", children);
        YamlNode label = key.equals("snippets") ? labels.get(node.get("name").text()) : null;
        return label == null ? whole : whole.with("label", label);
    }

    private String renamedPen(String color) {
        String name = IconStyle.colorNameIn(color);
        return color.substring(0, color.length() - name.length()) + colors.getOrDefault(name, name);
    }

    private String renamed(String key, String text, FileKind kind) {
        return switch (key) {
            case "name" -> kind == FileKind.SNIPPETS ? snippets.getOrDefault(text, text) : text;
            case "parts", "snippet", "mark" -> snippets.getOrDefault(text, text);
            case "format" -> formats.getOrDefault(text, text);
            case "color", "strike" -> kind == FileKind.STYLES ? renamedPen(text) : colors.getOrDefault(text, text);
            case "svg" ->
                Pattern.compile("(?<=[\"']\\$)[\\w-]+(?=[\"'])")
                        .matcher(text)
                        .replaceAll(color -> colors.getOrDefault(color.group(), color.group()));
            default -> text;
        };
    }
}
