package org.imxicons.definition;

import java.util.List;

/**
 * When an icon or stamp applies. Among rules that hold, the one with the most conditions wins.
 *
 * @param beyondSchema whether words that the version's schema lacks are meant
 * @param flawed whether its entry breaks the schema, so that its conditions may not be what was meant
 */
public record Rule(Scalar path, List<Condition> conditions, boolean beyondSchema, boolean flawed, Place place) {
    /** The path of the icon for objects whose own path has none. */
    public static final String ANY_PATH = "*";

    /** As the schema has it. */
    public static final int LONGEST_PATH = 400;

    public int weight() {
        return conditions.size();
    }

    Rule on(Scalar otherPath) {
        return new Rule(otherPath, conditions, beyondSchema, flawed, place);
    }
}
