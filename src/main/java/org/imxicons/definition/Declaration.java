package org.imxicons.definition;

import java.util.List;
import java.util.Optional;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.rule.Rule;

/** An icon or a stamp, as far as versions and overlays are concerned. */
interface Declaration<T extends Declaration<T>> {
    Scalar name();

    /** What tells it from the others of its kind. */
    String key();

    List<Rule> rules();

    GeometryKind geometry();

    /** What is written for it, with what its file says for all entries. */
    YamlNode entry();

    /** Under another name or with other rules. */
    T with(Scalar otherName, List<Rule> otherRules);

    /** An inherited one with what this entry states in place of its own, and with its rules. */
    T redrawing(T inherited);

    /** This in the place of a bundled one, of which it keeps what has no effect on the picture. */
    T replacing(T bundled);

    /** Why it cannot stand without one to redraw; nothing where it can. */
    Optional<Scalar> lack();

    /** The path of its first rule; empty where the entry and its file give none. */
    default Scalar path() {
        return rules().get(0).path();
    }

    /** Whether it says nothing of when it applies. */
    default boolean isBare() {
        return rules().size() == 1
                && rules().get(0).weight() == 0
                && !rules().get(0).flawed();
    }
}
