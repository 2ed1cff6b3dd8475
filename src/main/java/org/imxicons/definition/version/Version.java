package org.imxicons.definition.version;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Conditions;
import org.imxicons.support.Spelling;
import org.jspecify.annotations.Nullable;

/** An IMX version, with the properties that it derives beyond those that it inherits. */
public record Version(Scalar number, @Nullable Scalar parent, List<Derivation> derivations) {
    /**
     * Sets properties when conditions on the given ones hold. Of two that set one key, the higher priority counts.
     *
     * @param keys those that it sets, with their places
     * @param beyondSchema whether keys that no schema or rule has are meant
     */
    public record Derivation(
            List<Condition> when, Map<String, String> set, List<Scalar> keys, int priority, boolean beyondSchema) {
        /** Conditions as an IMX file meets them: one on a derived property becomes what that is derived from. */
        public static List<Condition> asStated(List<Condition> conditions, List<Derivation> derivations) {
            List<Condition> stated = new ArrayList<>();
            for (Condition condition : conditions) {
                stated.addAll(derivations.stream()
                        .filter(derivation -> derivation.satisfies(condition))
                        .findFirst()
                        .map(Derivation::when)
                        .orElse(List.of(condition)));
            }
            return stated;
        }

        private boolean satisfies(Condition condition) {
            return set.entrySet().stream()
                    .anyMatch(entry -> CaseFolding.key(entry.getKey()).equals(condition.foldedKey())
                            && condition.holds(entry.getValue()));
        }
    }

    public static Version of(Scalar number, YamlNode entry) {
        List<Derivation> derivations = new ArrayList<>();
        for (YamlNode rule : entry.get("derive").items()) {
            List<Scalar> keys = new ArrayList<>();
            for (YamlNode.Entry set : rule.get("set").entries()) {
                keys.add(set.key());
            }
            derivations.add(new Derivation(
                    Conditions.read(rule.get("when"), false),
                    rule.get("set").texts(),
                    keys,
                    (int) rule.get("priority").number(),
                    rule.get("beyondSchema").isTrue()));
        }
        return new Version(number, entry.get("extends").scalar(), List.copyOf(derivations));
    }

    /** This version as an overlay declares it again: with more derivations, and perhaps another parent. */
    Version with(Version again) {
        List<Derivation> all = new ArrayList<>(derivations);
        all.addAll(again.derivations);
        return new Version(again.number, again.parent != null ? again.parent : parent, List.copyOf(all));
    }

    /** Version numbers, nearest first: by how far apart their first parts are, and then by spelling. */
    public static List<String> nearest(String typed, List<String> numbers) {
        List<String> sorted = new ArrayList<>(Spelling.nearest(typed, numbers, numbers.size()));
        if (typed.contains(".")) {
            sorted.sort(Comparator.comparingDouble(number -> Math.abs(parts(number)[0] - parts(typed)[0])));
        }
        return sorted;
    }

    /** The name of this version's files and folders, such as {@code v500}. */
    public String key() {
        return keyOf(number.text());
    }

    public static String keyOf(String number) {
        return "v" + number.replace(".", "");
    }

    /** Orders version numbers by their parts, so that 5.0.0 comes before 12.0.0. Other characters count for nothing. */
    public static int compare(String first, String second) {
        return Arrays.compare(parts(first), parts(second));
    }

    private static double[] parts(String number) {
        String[] words = number.split("\\.", -1);
        double[] parts = new double[Math.max(3, words.length)];
        for (int i = 0; i < words.length; i++) {
            for (int at = 0; at < words[i].length(); at++) {
                int digit = Character.digit(words[i].charAt(at), 10);
                parts[i] = digit < 0 ? parts[i] : parts[i] * 10 + digit;
            }
        }
        return parts;
    }
}
