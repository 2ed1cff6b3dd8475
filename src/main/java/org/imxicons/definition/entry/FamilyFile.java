package org.imxicons.definition.entry;

import java.util.ArrayList;
import java.util.HashMap;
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

/**
 * What one version changes in one family: a file such as {@code signal/v500.yaml}.
 *
 * @param icons its icons, lines and areas
 */
public record FamilyFile(DefinitionFile file, List<IconDefinition> icons, List<Stamp> stamps, List<Example> examples) {
    /** An object and the name or id of the icon that it must get. */
    public record Example(
            Scalar path,
            Map<String, String> properties,
            Map<String, String> additional,
            Scalar icon,
            @Nullable GeometryKind geometry) {}

    /**
     * An object and what a check must say of it.
     *
     * @param path null for that of the check
     * @param finding {@code true}, {@code false}, or the message
     */
    public record CheckExample(Scalar check, @Nullable Scalar path, Map<String, String> properties, Scalar finding) {}

    static final String NO_PATH = "'path' is missing: give it here or at the top of the file";

    /** Reads a file, given the places of the nodes that break the schema. */
    public static FamilyFile of(DefinitionFile file, Set<Place> flawed, Findings findings) {
        FamilyFile family = new FamilyFile(file, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (GeometryKind geometry : GeometryKind.values()) {
            for (YamlNode entry : file.root().get(geometry.section()).items()) {
                family.readIcon(entry, geometry, flawed);
            }
        }
        for (YamlNode entry : file.root().get("stamps").items()) {
            family.readStamp(entry, flawed, findings);
        }
        for (YamlNode entry : file.root().get("examples").items()) {
            Scalar icon = entry.get("icon").scalar();
            Scalar path = icon == null || flawed.contains(entry.place()) ? null : family.requiredPath(entry, findings);
            if (icon != null && path != null) {
                family.examples.add(new Example(
                        path,
                        entry.get("properties").texts(),
                        entry.get("additional").texts(),
                        icon,
                        GeometryKind.named(entry.get("geometry").text())));
            }
        }
        return family;
    }

    /** The path at the top of the file. */
    public @Nullable Scalar path() {
        return file.root().get("path").scalar();
    }

    /** Its checks. They are read only when they are asked for, which drawing an icon never does. */
    public List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        for (YamlNode entry : file.root().get("checks").items()) {
            Scalar name = entry.get("name").scalar();
            if (name != null) {
                checks.add(Check.of(name, entry, file.root().get("path").scalars()));
            }
        }
        return checks;
    }

    public List<CheckExample> checkExamples() {
        List<CheckExample> found = new ArrayList<>();
        for (YamlNode entry : file.root().get("examples").items()) {
            Scalar check = entry.get("check").scalar();
            Scalar finding = entry.get("finding").scalar();
            if (check != null && finding != null) {
                found.add(new CheckExample(
                        check,
                        entry.get("path").scalar(),
                        entry.get("properties").texts(),
                        finding));
            }
        }
        return found;
    }

    /** Whether it declares, removes, renames or tests a check. */
    public boolean touchesChecks() {
        YamlNode root = file.root();
        return root.has("checks")
                || root.get("remove").has("checks")
                || root.get("rename").has("checks")
                || !checkExamples().isEmpty();
    }

    /** The words under {@code remove} for icons, stamps, checks or paths. */
    public List<Scalar> removed(String kind) {
        return file.root().get("remove").get(kind).scalars();
    }

    /** The old names under {@code rename} for icons, checks or paths, each with its new name. */
    public List<YamlNode.Entry> renamed(String kind) {
        return file.root().get("rename").get(kind).entries();
    }

    private void readIcon(YamlNode entry, GeometryKind geometry, Set<Place> flawed) {
        Scalar name = entry.get("name").scalar();
        if (name == null) {
            return;
        }
        // A redrawing needs no path, and only inheritance can tell whether this is one.
        Scalar path = entry.get("path").scalar(Objects.requireNonNullElse(path(), new Scalar("", entry.place())));
        List<Rule> rules = new ArrayList<>(List.of(rule(entry, entry, path, flawed)));
        for (YamlNode other : entry.get("also").items()) {
            rules.add(rule(other, entry, other.get("path").scalar(path), flawed));
        }
        YamlNode shared = file.root().get("prominence");
        YamlNode whole =
                shared.isScalar() && !entry.get("prominence").isScalar() ? entry.with("prominence", shared) : entry;
        icons.add(IconDefinition.of(name, List.copyOf(rules), whole, file.folder(), geometry));
    }

    /** An entry with several paths becomes a stamp for each, which later files can change one by one. */
    private void readStamp(YamlNode entry, Set<Place> flawed, Findings findings) {
        Scalar name = entry.get("name").scalar();
        if (name == null) {
            return;
        }
        List<Scalar> paths = entry.get("path").scalars();
        Scalar ofFile = paths.isEmpty() ? requiredPath(entry, findings) : null;
        Map<String, Scalar> seen = new HashMap<>();
        for (Scalar path : ofFile == null ? paths : List.of(ofFile)) {
            if (findings.isUnique(path.folded(), path, seen)) {
                stamps.add(Stamp.of(name, rule(entry, entry, path, flawed), entry));
            }
        }
    }

    private @Nullable Scalar requiredPath(YamlNode entry, Findings findings) {
        Scalar path = entry.get("path").isScalar() ? entry.get("path").scalar() : path();
        if (path == null) {
            findings.error(entry.place(), NO_PATH);
        }
        return path;
    }

    /** A rule without a priority has that of the entry that holds it. */
    private static Rule rule(YamlNode entry, YamlNode holder, Scalar rulePath, Set<Place> flawed) {
        List<Condition> conditions = Conditions.read(entry.get("when"), false);
        conditions.addAll(Conditions.read(entry.get("additional"), true));
        return new Rule(
                rulePath,
                List.copyOf(conditions),
                (int) entry.get("priority").number(holder.get("priority").number()),
                false,
                entry.get("beyondSchema").isTrue(),
                !flawed.isEmpty() && flawed.contains(entry.place()),
                entry.place());
    }
}
