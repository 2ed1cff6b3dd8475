package org.imxicons.rule;

import java.util.List;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.support.DottedNames;

/**
 * When an icon or stamp applies. Among rules that hold, the one with the highest {@link #rank} wins.
 *
 * @param overlaid whether it is an overlay's
 * @param beyondSchema whether words that the version's schema lacks are meant
 * @param flawed whether its entry breaks the schema, so that its conditions may not be what was meant
 */
public record Rule(
        Scalar path,
        List<Condition> conditions,
        int priority,
        boolean overlaid,
        boolean beyondSchema,
        boolean flawed,
        Place place) {
    /** The path of the icon for objects whose own path has none. */
    public static final String ANY_PATH = "*";

    /** As the schema has it. */
    public static final int LONGEST_PATH = 400;

    public int weight() {
        return conditions.size();
    }

    /** The priority, and within that the number of conditions. */
    public long strength() {
        return ((long) priority << Integer.SIZE) + 2L * weight();
    }

    /** The strength, and within that an overlay's rule above a bundled one. */
    public long rank() {
        return strength() + (overlaid ? 1 : 0);
    }

    /** The last step of its path, folded, which it shares with every path that it may serve. */
    public String tag() {
        return tagOf(path);
    }

    public static String tagOf(Scalar path) {
        return CaseFolding.text(DottedNames.last(path.text()));
    }

    /** Whether it holds for every object that another holds for. */
    public boolean covers(Rule other) {
        for (Condition condition : conditions) {
            boolean implied = false;
            for (Condition given : other.conditions) {
                implied |= Conditions.implies(given, condition);
            }
            if (!implied) {
                return false;
            }
        }
        return path.text().equalsIgnoreCase(other.path.text());
    }

    public Rule withPriority(int other) {
        return new Rule(path, conditions, other, overlaid, beyondSchema, flawed, place);
    }

    public Rule on(Scalar otherPath) {
        return new Rule(otherPath, conditions, priority, overlaid, beyondSchema, flawed, place);
    }

    public Rule asOverlaid() {
        return new Rule(path, conditions, priority, true, beyondSchema, flawed, place);
    }
}
