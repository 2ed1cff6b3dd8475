package org.imxicons.definition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one version changes in one family: a file such as {@code signal/v500.yaml}. */
public final class FamilyFile {
    /** An object and the name or id of the icon that it must get. */
    public record Example(
            Scalar path,
            Map<String, String> properties,
            Map<String, String> additional,
            Scalar icon,
            @Nullable GeometryKind geometry) {}

    record Rename(Scalar from, Scalar to) {}

    final String versionKey;
    final @Nullable Scalar path;
    final List<IconDefinition> icons = new ArrayList<>();
    final List<Stamp> stamps = new ArrayList<>();
    final List<Example> examples = new ArrayList<>();
    private final DefinitionFile document;
    private final Set<Place> flawed;
    private final Findings findings;

    FamilyFile(DefinitionFile document, Set<Place> flawed, Findings findings) {
        this.document = document;
        this.flawed = flawed;
        this.findings = findings;
        YamlNode root = document.root();
        versionKey = document.name();
        path = root.get("path").scalar();
        for (YamlNode entry : root.get("icons").items()) {
            readIcon(entry, null);
        }
        for (YamlNode entry : root.get("lines").items()) {
            readIcon(entry, PaintRule.of(entry, false));
        }
        for (YamlNode entry : root.get("areas").items()) {
            readIcon(entry, PaintRule.of(entry, true));
        }
        for (YamlNode entry : root.get("stamps").items()) {
            readStamp(entry);
        }
        for (YamlNode entry : root.get("examples").items()) {
            readExample(entry);
        }
    }

    /** The words under {@code remove} for icons, stamps or paths. */
    List<Scalar> removed(String kind) {
        return document.root().get("remove").get(kind).scalars();
    }

    /** The pairs under {@code rename} for icons or paths. */
    List<Rename> renamed(String kind) {
        List<Rename> renames = new ArrayList<>();
        for (YamlNode.Entry entry : document.root().get("rename").get(kind).entries()) {
            renames.add(new Rename(entry.key(), entry.value().scalar(entry.key())));
        }
        return renames;
    }

    private void readIcon(YamlNode entry, @Nullable PaintRule paint) {
        Scalar name = entry.get("name").scalar();
        Scalar ownPath = name == null ? null : pathOf(entry);
        if (name == null || ownPath == null) {
            return;
        }
        List<Rule> rules = new ArrayList<>(List.of(rule(entry, entry, ownPath)));
        for (YamlNode other : entry.get("also").items()) {
            rules.add(rule(other, entry, other.get("path").scalar(ownPath)));
        }
        YamlNode joins = entry.get("joins");
        Scalar anchor = joins.get("anchor").scalar();
        IconDefinition.Joint joint = anchor == null
                ? null
                : new IconDefinition.Joint(
                        anchor, joins.get("x").number(), joins.get("y").number());
        YamlNode prominence = (entry.get("prominence").isScalar() ? entry : document.root()).get("prominence");
        IconDefinition.About about = new IconDefinition.About(
                document.folder(),
                entry.get("description").text().strip(),
                entry.get("rs").text(),
                prominence.isScalar() ? prominence.text() : "normal",
                entry.get("placeholder").isTrue(),
                entry.get("generic").isTrue());
        icons.add(new IconDefinition(name, List.copyOf(rules), Part.all(entry.get("parts")), joint, about, paint));
    }

    private void readStamp(YamlNode entry) {
        Scalar name = entry.get("name").scalar();
        Scalar anchor = entry.get("anchor").scalar();
        Scalar ownPath = name == null || anchor == null ? null : pathOf(entry);
        if (name != null && anchor != null && ownPath != null) {
            String group = entry.get("group").scalar(name).folded();
            String description = entry.get("description").text().strip();
            stamps.add(new Stamp(
                    name, description, rule(entry, entry, ownPath), group, anchor, Part.all(entry.get("parts"))));
        }
    }

    private void readExample(YamlNode entry) {
        Scalar icon = entry.get("icon").scalar();
        Scalar ownPath = icon == null || flawed.contains(entry.place()) ? null : pathOf(entry);
        if (icon != null && ownPath != null) {
            examples.add(new Example(
                    ownPath,
                    entry.get("properties").texts(),
                    entry.get("additional").texts(),
                    icon,
                    GeometryKind.named(entry.get("geometry").text())));
        }
    }

    private @Nullable Scalar pathOf(YamlNode entry) {
        Scalar own = entry.get("path").scalar();
        if (own == null && path == null) {
            findings.error(entry.place(), "'path' is missing: give it here or at the top of the file");
            return null;
        }
        return Objects.requireNonNullElse(own, path);
    }

    /** A rule without a priority has that of the entry that holds it. */
    private Rule rule(YamlNode entry, YamlNode holder, Scalar rulePath) {
        List<Condition> conditions = Condition.all(entry.get("when"), false);
        conditions.addAll(Condition.all(entry.get("additional"), true));
        return new Rule(
                rulePath,
                List.copyOf(conditions),
                (int) (entry.get("priority").isScalar() ? entry : holder)
                        .get("priority")
                        .number(),
                false,
                entry.get("beyondSchema").isTrue(),
                !flawed.isEmpty() && flawed.contains(entry.place()),
                entry.place());
    }
}
