package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.imxicons.definition.version.Version.Derivation;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.rule.PropertyPath;
import org.imxicons.rule.ScopeChain;
import org.imxicons.rule.Scopes;
import org.imxicons.rule.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Gives the properties that some keys ask of a subject's related subjects, under the keys that a caller would pass for
 * them. It follows the scopes in those keys and no others.
 */
final class ScopedProperties {
    private static final int SPELLINGS = 256;

    /**
     * A chain, and what is asked of the subjects at its end.
     *
     * @param derivations null where none of that is derived
     */
    private record Question(
            ScopeChain chain,
            FoldedTable<Boolean> isAsked,
            @Nullable ConditionTable derivations) {}

    final Scopes scopes;

    private final List<Question> questions = new ArrayList<>();

    /**
     * @param keys folded, and without indexes
     * @param derivableKeys those of the keys that see what derivations set
     */
    ScopedProperties(Scopes scopes, Set<String> keys, Set<String> derivableKeys, List<Derivation> derivations) {
        this.scopes = scopes;
        Map<ScopeChain, Set<String>> restsByChain = new LinkedHashMap<>();
        for (String key : keys) {
            for (ScopeChain chain : scopes.chainsIn(key)) {
                restsByChain.computeIfAbsent(chain, first -> new HashSet<>()).add(chain.restOf(key));
            }
        }
        restsByChain.remove(ScopeChain.EMPTY);
        Set<String> derivedKeys = new HashSet<>();
        derivations.forEach(each -> each.set()
                .keySet()
                .forEach(key -> derivedKeys.add(PropertyPath.of(key).bare())));
        restsByChain.forEach((chain, rests) -> {
            List<String> derived = rests.stream()
                    .filter(rest -> derivedKeys.contains(rest) && derivableKeys.contains(chain.prefix() + rest))
                    .toList();
            // The table that asks derives a parent's properties itself, because a caller may pass those too.
            boolean derives = !derived.isEmpty() && !chain.prefix().equals(ConditionTable.PARENT);
            questions.add(new Question(
                    chain,
                    new FoldedTable<>(
                            SPELLINGS,
                            key -> rests.contains(PropertyPath.of(key).bare())),
                    derives ? new ConditionTable(List.of(), derived, derivations) : null));
        });
    }

    void forEach(Subject from, BiConsumer<? super String, ? super String> action) {
        for (Question question : questions) {
            question.chain().forEachSubject(from, (prefix, subject) -> {
                Map<String, String> derived = question.derivations() == null
                        ? Map.of()
                        : question.derivations().derivedFor(subject);
                subject.forEach((key, value) -> {
                    if (question.isAsked().get(key)
                            && (derived.isEmpty() || !derived.containsKey(CaseFolding.key(key)))) {
                        action.accept(prefix + key, value);
                    }
                });
                derived.forEach((key, value) -> action.accept(prefix + key, value));
            });
        }
    }
}
