package org.imxicons.definition;

import java.util.List;

/**
 * An entry under {@code stamps}: an addition to every icon of its path that has its anchor.
 *
 * @param group the same for stamps that are alternatives
 */
public record Stamp(Word name, String description, Rule rule, String group, Word anchor, List<Part> parts) {
    static String key(Word path, Word name) {
        return path.folded() + " " + name.folded();
    }

    String key() {
        return key(rule.path(), name);
    }

    Stamp on(Word path) {
        return new Stamp(name, description, rule.on(path), group, anchor, parts);
    }
}
