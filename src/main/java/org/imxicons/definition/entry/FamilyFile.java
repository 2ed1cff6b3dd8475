package org.imxicons.definition.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.imxicons.definition.schema.DefinitionFile;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Conditions;
import org.imxicons.rule.Rule;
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

    public record Rename(Scalar from, Scalar to) {}

    static final String NO_PATH = "'path' is missing: give it here or at the top of the file";

    private final @Nullable Scalar path;
    private final List<IconDefinition> icons = new ArrayList<>();
    private final List<Stamp> stamps = new ArrayList<>();
    private final List<Example> examples = new ArrayList<>();
    private final DefinitionFile document;
    private final Set<Place> flawed;
    private final Findings findings;

    public FamilyFile(DefinitionFile document, Set<Place> flawed, Findings findings) {
        this.document = document;
        this.flawed = flawed;
        this.findings = findings;
        YamlNode root = document.root();
        path = root.get("path").scalar();
        for (GeometryKind geometry : GeometryKind.values()) {
            for (YamlNode entry : root.get(geometry.section()).items()) {
                readIcon(entry, geometry);
            }
        }
        for (YamlNode entry : root.get("stamps").items()) {
            readStamp(entry);
        }
        for (YamlNode entry : root.get("examples").items()) {
            readExample(entry);
        }
    }

    public String versionKey() {
        return document.name();
    }

    /** The path at the top of the file. */
    public @Nullable Scalar path() {
        return path;
    }

    /** Its icons, lines and areas. */
    public List<IconDefinition> icons() {
        return icons;
    }

    public List<Stamp> stamps() {
        return stamps;
    }

    public List<Example> examples() {
        return examples;
    }

    /** The words under {@code remove} for icons, stamps or paths. */
    public List<Scalar> removed(String kind) {
        return document.root().get("remove").get(kind).scalars();
    }

    /** The pairs under {@code rename} for icons or paths. */
    public List<Rename> renamed(String kind) {
        List<Rename> renames = new ArrayList<>();
        for (YamlNode.Entry entry : document.root().get("rename").get(kind).entries()) {
            renames.add(new Rename(entry.key(), entry.value().scalar(entry.key())));
        }
        return renames;
    }

    private void readIcon(YamlNode entry, GeometryKind geometry) {
        Scalar name = entry.get("name").scalar();
        if (name == null) {
            return;
        }
        // A redrawing needs no path, and only inheritance can tell whether this is one.
        Scalar ownPath = entry.get("path").scalar(path != null ? path : new Scalar("", entry.place()));
        List<Rule> rules = new ArrayList<>(List.of(rule(entry, entry, ownPath)));
        for (YamlNode other : entry.get("also").items()) {
            rules.add(rule(other, entry, other.get("path").scalar(ownPath)));
        }
        YamlNode shared = document.root().get("prominence");
        YamlNode whole =
                shared.isScalar() && !entry.get("prominence").isScalar() ? entry.with("prominence", shared) : entry;
        icons.add(IconDefinition.of(name, List.copyOf(rules), whole, document.folder(), geometry));
    }

    private void readStamp(YamlNode entry) {
        Scalar name = entry.get("name").scalar();
        Scalar ownPath = name == null ? null : pathOf(entry);
        if (name != null && ownPath != null) {
            stamps.add(Stamp.of(name, rule(entry, entry, ownPath), entry));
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
            findings.error(entry.place(), NO_PATH);
            return null;
        }
        return Objects.requireNonNullElse(own, path);
    }

    /** A rule without a priority has that of the entry that holds it. */
    private Rule rule(YamlNode entry, YamlNode holder, Scalar rulePath) {
        List<Condition> conditions = Conditions.read(entry.get("when"), false);
        conditions.addAll(Conditions.read(entry.get("additional"), true));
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
