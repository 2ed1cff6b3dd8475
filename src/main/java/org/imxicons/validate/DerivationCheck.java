package org.imxicons.validate;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.entry.Declaration;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Condition;
import org.imxicons.rule.PropertyPath;
import org.imxicons.rule.Rule;
import org.imxicons.rule.Scopes;
import org.imxicons.support.Spelling;
import org.imxicons.vocabulary.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A derivation asks for properties that its version has, and sets ones that some rule looks at. */
final class DerivationCheck {
    private final Definitions definitions;
    private final Findings findings;

    /** The keys that rules and parts look at, by their bare form. */
    private final Map<String, String> used = new HashMap<>();

    private final Set<String> additional = new HashSet<>();

    private DerivationCheck(Definitions definitions, Findings findings) {
        this.findings = findings;
        this.definitions = definitions;
        definitions.declarations().forEach(this::note);
        for (Version version : definitions.checkFiles().isEmpty() ? List.<Version>of() : definitions.versions()) {
            for (Check check : definitions.checks(version, new Findings())) {
                note(check);
                check.expect().forEach(condition -> note(condition.key()));
                check.message().ifPresent(message -> message.keys().forEach(this::note));
            }
        }
    }

    static void run(Definitions definitions, Findings findings) {
        DerivationCheck check = null;
        for (Version version : definitions.versions()) {
            for (Version.Derivation derivation : version.derivations()) {
                if (!derivation.keys().isEmpty()
                        && definitions.isUnchecked(derivation.keys().get(0).place())) {
                    ConditionCheck.runLeniently(derivation.when(), !derivation.beyondSchema(), findings);
                    if (!derivation.beyondSchema()) {
                        check = check == null ? new DerivationCheck(definitions, findings) : check;
                        check.checkSet(derivation);
                        check.checkWhen(
                                derivation, definitions.vocabulary(version).orElse(null));
                    }
                }
            }
        }
    }

    private void checkSet(Version.Derivation derivation) {
        for (Scalar key : derivation.keys()) {
            // A rule may also look at it from another object, through a scope.
            if (!used.containsKey(bare(key))
                    && used.keySet().stream().noneMatch(each -> each.endsWith("." + bare(key)))) {
                report(key, "no rule looks at '" + key + "'", key.text(), used.values());
            }
        }
    }

    private void checkWhen(Version.Derivation derivation, @Nullable Vocabulary vocabulary) {
        if (vocabulary == null) {
            return;
        }
        List<String> names = vocabulary.names();
        SchemaKeys ofAnyPath = new SchemaKeys(
                vocabulary,
                List.copyOf(vocabulary.paths()),
                () -> new Scopes(definitions.settings().network()));
        for (Condition condition : derivation.when()) {
            String key = bare(condition.key());
            for (String name : additional.contains(key) ? new String[0] : key.split("\\.", -1)) {
                // A key that goes through a scope has words that are no names of properties.
                if (names.stream().noneMatch(name::equalsIgnoreCase)
                        && ofAnyPath.valuesOf(key).isEmpty()) {
                    report(condition.key(), "the schema has no property '" + condition.key() + "'", name, names);
                }
            }
        }
    }

    private void report(Scalar key, String message, String typed, Collection<String> valid) {
        String hint = Spelling.hint(typed, valid);
        findings.warning(
                key.place(), "dead derivation: " + message + (hint.isEmpty() ? VocabularyCheck.IF_MEANT : hint));
    }

    private void note(Declaration<?> declared) {
        for (Rule rule : declared.rules()) {
            for (Condition condition : rule.conditions()) {
                note(condition.key());
                if (condition.additional()) {
                    additional.add(bare(condition.key()));
                }
            }
        }
        for (Part part : declared.parts()) {
            part.values().forEach(this::note);
        }
    }

    private void note(Scalar key) {
        used.putIfAbsent(bare(key), key.text());
    }

    /** A derivation applies to an object in whatever scope it is reached, so keys are compared without their scopes. */
    static String bare(Scalar key) {
        return PropertyPath.of(key.text()).unscoped();
    }
}
