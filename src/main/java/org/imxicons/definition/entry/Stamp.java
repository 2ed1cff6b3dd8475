package org.imxicons.definition.entry;

import java.util.List;
import java.util.Optional;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * An entry under {@code stamps}: an addition to every icon of its path that has its anchor. An entry that
 * lists several paths is one of these for each.
 *
 * @param group the same for stamps that are alternatives
 * @param entry its YAML
 */
public record Stamp(
        Scalar name, String description, Rule rule, String group, Scalar anchor, List<Part> parts, YamlNode entry)
        implements Declaration<Stamp> {
    static Stamp of(Scalar name, Rule rule, YamlNode entry) {
        return new Stamp(
                name,
                entry.get("description").text().strip(),
                rule,
                entry.get("group").scalar(name).folded(),
                entry.get("anchor").scalar(new Scalar("", entry.place())),
                Part.all(entry.get("parts")),
                entry);
    }

    public static String key(Scalar path, Scalar name) {
        return path.folded() + "/" + name.folded();
    }

    /** Whether its path is {@code "*"}. */
    public boolean isForEveryPath() {
        return rule.path().text().equals(Rule.ANY_PATH);
    }

    /** Whether its entry lists paths, so that the stamps of the other paths have the same entry. */
    public boolean sharesEntry() {
        return entry.get("path").kind() == YamlNode.Kind.LIST;
    }

    /** The value of {@code group}; null where the entry leaves it out. */
    public @Nullable Scalar statedGroup() {
        return entry.get("group").scalar();
    }

    /** Its parts as an icon, so that it can be drawn without one. */
    public IconDefinition asIcon() {
        return IconDefinition.of(name, rules(), entry, "", GeometryKind.POINT);
    }

    @Override
    public String key() {
        return key(rule.path(), name);
    }

    @Override
    public List<Rule> rules() {
        return List.of(rule);
    }

    @Override
    public GeometryKind geometry() {
        return GeometryKind.POINT;
    }

    @Override
    public Stamp with(Scalar otherName, List<Rule> otherRules) {
        return new Stamp(otherName, description, otherRules.get(0), group, anchor, parts, entry);
    }

    @Override
    public Stamp redrawing(Stamp inherited) {
        return of(inherited.name, inherited.rule, inherited.entry.with(entry));
    }

    @Override
    public Stamp drawnOver(Stamp bundled) {
        return this;
    }

    @Override
    public Stamp replacing(Stamp bundled) {
        return this;
    }

    @Override
    public Optional<Scalar> lack() {
        if (isBare()) {
            return Optional.of(new Scalar("stamp " + name + " needs a condition under 'when'", name.place()));
        }
        return anchor.text().isEmpty()
                ? Optional.of(new Scalar("'anchor' is missing", entry.place()))
                : Optional.empty();
    }
}
