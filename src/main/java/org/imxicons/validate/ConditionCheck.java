package org.imxicons.validate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.error.Finding;
import org.imxicons.rule.Condition;
import org.imxicons.support.Decimals;

/** Conditions can hold, and mean what they seem to. */
final class ConditionCheck {
    private static final String NUMBER = "\\s*(-?\\d+(?:\\.\\d+)?)\\s*";
    private static final Pattern COMPARISON = Pattern.compile("(<=|>=|[<>≤≥])" + NUMBER);
    private static final Pattern SPAN = Pattern.compile(NUMBER + "(?:-|–|\\.\\.)" + NUMBER);
    private static final Pattern NEGATION = Pattern.compile("(?:!=?|<>|≠|not )\\s*(\\S.*)");

    private ConditionCheck() {}

    /** Values that look like a range are reported only with {@code doubtValues}. */
    static void run(List<Condition> conditions, boolean doubtValues, Findings findings) {
        Set<String> keys = new HashSet<>();
        for (Condition condition : conditions) {
            if (!keys.add(condition.foldedKey())) {
                findings.error(condition.key().place(), "duplicate condition on '" + condition.key() + "'");
            }
            for (Scalar value : condition.values()) {
                checkValue(value, findings);
                String meant = doubtValues && condition instanceof Condition.OneOf
                        ? meant(value.text().strip())
                        : "";
                if (!meant.isEmpty()) {
                    findings.warning(
                            value.place(),
                            "'" + value + "' is compared as text; if you mean " + meant.formatted(condition.key()));
                }
                // Among listed values, * would have made the condition an AnyValue.
                if (value.folded().equals(Condition.ANY)) {
                    findings.error(
                            value.place(),
                            "not \"*\" never holds, because not needs a value; an object without one gets the rule with"
                                    + " fewer conditions");
                }
            }
            if (condition.range().isEmpty()) {
                findings.error(condition.key().place(), "no number is " + condition.range());
            }
        }
    }

    /** For a derivation, whose conditions have always been taken as they are: what never holds is only a warning. */
    static void runLeniently(List<Condition> conditions, boolean doubtValues, Findings findings) {
        Findings found = new Findings();
        run(conditions, doubtValues, found);
        for (Finding each : found.sorted()) {
            findings.warning(new Place(each.file(), each.line(), each.column()), each.message());
        }
    }

    private static void checkValue(Scalar value, Findings findings) {
        if (value.text().isBlank()) {
            findings.error(value.place(), "an empty value never holds, because empty means absent");
        } else if (value.text().matches("[“‘].*[”’]")) {
            findings.warning(value.place(), "curly quotes count as part of the value; use straight ones");
        }
    }

    /** What to write for a value that looks like a range or a negation, with %s for the key; else nothing. */
    private static String meant(String value) {
        Matcher comparison = COMPARISON.matcher(value);
        if (comparison.matches()) {
            String word = switch (comparison.group(1)) {
                case "<" -> "below";
                case ">" -> "above";
                case "<=", "≤" -> "to";
                default -> "from";
            };
            return "a range, write %s: {" + word + ": " + comparison.group(2) + "}";
        }
        Matcher span = SPAN.matcher(value);
        if (span.matches() && Decimals.read(span.group(1)) < Decimals.read(span.group(2))) {
            return "a range, write %s: {from: " + span.group(1) + ", to: " + span.group(2) + "}";
        }
        Matcher negation = NEGATION.matcher(value);
        return negation.matches()
                ? "any other value, write %s: {not: [" + negation.group(1).replace("%", "%%") + "]}"
                : "";
    }
}
