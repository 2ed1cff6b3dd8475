package org.imxicons.definition.entry;

import java.util.List;
import java.util.Optional;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.rule.Rule;

/** What inheritance and overlays need to know of an entry, whether it is an icon, a stamp or a check. */
public interface Declaration<T extends Declaration<T>> {
    Scalar name();

    /** What identifies it among the entries of its kind. */
    String key();

    List<Rule> rules();

    GeometryKind geometry();

    List<Part> parts();

    /** Its YAML, including the values that its file sets for all entries. */
    YamlNode entry();

    /** {@code icon}, {@code line}, {@code area} or {@code stamp}. */
    default String kind() {
        return switch (geometry()) {
            case POINT -> this instanceof Stamp ? "stamp" : "icon";
            case LINE -> "line";
            case AREA -> "area";
        };
    }

    default Place place() {
        return entry().place();
    }

    /** A copy with another name or other rules. */
    T with(Scalar otherName, List<Rule> otherRules);

    /** The inherited entry, with each value that this one states in place of its own. It keeps its rules. */
    T redrawing(T inherited);

    /** This entry of an overlay, remembering how the bundled one that it redraws or replaces was drawn. */
    T drawnOver(T bundled);

    /** This entry as the replacement of a bundled one, from which it keeps the description and the like. */
    T replacing(T bundled);

    /** What is missing, as a message at its place, unless it only redraws another entry. Empty where it is complete. */
    Optional<Scalar> lack();

    /** The path of its first rule; empty where the entry and its file give none. */
    default Scalar path() {
        return rules().get(0).path();
    }

    /** Whether it has a single rule, without conditions. */
    default boolean isBare() {
        return rules().size() == 1
                && rules().get(0).weight() == 0
                && !rules().get(0).flawed();
    }
}
