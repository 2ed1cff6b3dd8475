package org.imxicons.definition;

import java.util.List;

/**
 * An entry under {@code stamps}: an addition to every icon of its path that has its anchor.
 *
 * @param group the same for stamps that are alternatives
 */
public record Stamp(Scalar name, String description, Rule rule, String group, Scalar anchor, List<Part> parts) {
    static String key(Scalar path, Scalar name) {
        return path.folded() + " " + name.folded();
    }

    String key() {
        return key(rule.path(), name);
    }

    Stamp on(Scalar path) {
        return new Stamp(name, description, rule.on(path), group, anchor, parts);
    }
}
