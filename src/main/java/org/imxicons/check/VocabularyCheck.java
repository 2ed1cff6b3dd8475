package org.imxicons.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.imxicons.definition.CaseFolding;
import org.imxicons.definition.Condition;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.Findings;
import org.imxicons.definition.IconDefinition;
import org.imxicons.definition.Part;
import org.imxicons.definition.Rule;
import org.imxicons.definition.Scalar;
import org.imxicons.definition.Stamp;
import org.imxicons.definition.Version;
import org.imxicons.match.VersionIndex;
import org.imxicons.support.Spelling;
import org.imxicons.vocabulary.Vocabulary;

/**
 * No dead rules: a rule names only paths, keys and values that its version has. These are warnings, because a rule
 * that is fine today must still load when a later release adds a version that drops its attribute.
 */
final class VocabularyCheck {
    private static final String IF_MEANT = "; if it is meant, add beyondSchema: true";

    private final Definitions definitions;
    private final Findings findings;
    private final Vocabulary vocabulary;
    /** The build has not held the bundled rules against a version that an overlay declares. */
    private final boolean newVersion;

    private final Set<String> derivedKeys = new HashSet<>();
    private final Map<String, SchemaKeys> keysByPath = new HashMap<>();

    private VocabularyCheck(Definitions definitions, Version version, Vocabulary vocabulary, Findings findings) {
        this.newVersion = definitions.isUnchecked(version.number().place());
        this.definitions = definitions;
        this.vocabulary = vocabulary;
        this.findings = findings;
    }

    static void run(VersionIndex index, Definitions definitions, Findings findings) {
        Vocabulary vocabulary =
                definitions.vocabulary(index.catalogue().version()).orElse(null);
        if (vocabulary == null) {
            return;
        }
        VocabularyCheck check =
                new VocabularyCheck(definitions, index.catalogue().version(), vocabulary, findings);
        index.catalogue()
                .derivations()
                .forEach(derivation ->
                        derivation.set().keySet().forEach(key -> check.derivedKeys.add(CaseFolding.key(key))));
        for (IconDefinition icon : index.catalogue().icons()) {
            for (int i = 0; i < icon.rules().size(); i++) {
                check.check(icon.rules().get(i), i == 0 ? icon.parts() : List.of());
            }
        }
        for (Stamp stamp : index.catalogue().stamps()) {
            check.check(stamp.rule(), stamp.parts());
        }
    }

    private void check(Rule rule, List<Part> parts) {
        Scalar path = rule.path();
        if (rule.beyondSchema()
                || path.text().equals(Rule.ANY_PATH)
                || !(newVersion || definitions.isUnchecked(rule.place()))) {
            return;
        }
        List<String> paths = vocabulary.pathsEndingIn(path.text());
        if (paths.isEmpty()) {
            report(path, "the schema has no path '" + path + "'", vocabulary.paths());
        } else if (rule.weight() > 0 || parts.stream().anyMatch(part -> part.value() != null)) {
            checkKeys(
                    rule, parts, keysByPath.computeIfAbsent(path.folded(), first -> new SchemaKeys(vocabulary, paths)));
        }
    }

    private void checkKeys(Rule rule, List<Part> parts, SchemaKeys keys) {
        Scalar path = rule.path();
        for (Condition condition : rule.conditions()) {
            if (!condition.additional() && checkKey(condition.key(), path, keys)) {
                List<String> valid = keys.values(condition.key().text());
                for (Scalar value : condition.values()) {
                    if (!valid.isEmpty()
                            && valid.stream().noneMatch(value.text().strip()::equalsIgnoreCase)) {
                        report(value, "the schema has no value '" + value + "' for " + condition.key(), valid);
                    }
                }
            }
        }
        for (Part part : parts) {
            Scalar key = part.value();
            if (key != null) {
                checkKey(key, path, keys);
            }
        }
    }

    /** Whether the schema has the key. */
    private boolean checkKey(Scalar key, Scalar path, SchemaKeys keys) {
        boolean known = keys.has(key.text());
        if (!known && !derivedKeys.contains(CaseFolding.key(key.text()))) {
            report(key, "the schema has no property '" + key + "' on " + path, keys.names());
        }
        return known;
    }

    private void report(Scalar word, String message, List<String> valid) {
        String hint = Spelling.hint(word.text(), valid);
        findings.warning(word.place(), "dead rule: " + message + (hint.isEmpty() ? IF_MEANT : hint));
    }
}
