package org.imxicons.validate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.rule.PropertyPath;
import org.imxicons.rule.Scope;
import org.imxicons.rule.ScopeChain;
import org.imxicons.rule.Scopes;
import org.imxicons.support.Spelling;
import org.imxicons.vocabulary.Vocabulary;

/** Follows a key as far as the schema allows, and says why it goes no further or which key would work instead. */
final class KeyHint {
    private final Vocabulary vocabulary;
    private final Scopes scopes;

    /** The longest start of the key that leads somewhere, and the paths that it leads to. */
    private ScopeChain chain = ScopeChain.EMPTY;

    private Collection<String> reached;

    /** That start as it is written, with its last dot, and the names that follow it. */
    private final String start;

    private final List<String> rest;

    KeyHint(Vocabulary vocabulary, Scopes scopes, List<String> paths, String key) {
        this.vocabulary = vocabulary;
        this.scopes = scopes;
        reached = paths;
        for (ScopeChain each : scopes.chainsIn(PropertyPath.of(key).bare())) {
            Collection<String> after = each.reach(paths, vocabulary).paths();
            if (!after.isEmpty() && each.prefix().length() > chain.prefix().length()) {
                chain = each;
                reached = after;
            }
        }
        List<String> names = new ArrayList<>(namesIn(key.replace("@", "")));
        names.removeIf(name -> name.matches("\\d+"));
        int followed = Math.min(names.size(), namesIn(chain.prefix()).size() - 1);
        start = followed == 0 ? "" : String.join(".", names.subList(0, followed)) + ".";
        rest = names.subList(followed, names.size());
    }

    /** Empty if there is nothing to say. */
    String text() {
        return refusedStep()
                .or(() -> onRelatedType().or(this::respelled).map(key -> Spelling.suggestion(start + key)))
                .orElse("");
    }

    /** Why the next step cannot be taken although it is spelled correctly. */
    private Optional<String> refusedStep() {
        for (Scope scope : scopes.all()) {
            for (String step : scope.firstStepsOf(CaseFolding.key(String.join(".", rest)))) {
                String last = rest.get(namesIn(step).size() - 2);
                boolean leadsOn =
                        !scope.reach(step, reached, vocabulary).paths().isEmpty();
                if (leadsOn && isUsedUp(scope)) {
                    return Optional.of("; '" + last + "' is one step too many, as a key takes at most "
                            + scope.mostSteps() + " of that kind");
                }
                if (!leadsOn
                        && Scopes.isToReferrers(step)
                        && !vocabulary.pathsEndingIn(last).isEmpty()) {
                    return Optional.of("; no reference of " + last + " can name that object");
                }
            }
        }
        return Optional.empty();
    }

    /** The rest of the key, behind the child element or the step that leads to something which has it. */
    private Optional<String> onRelatedType() {
        String wanted = String.join(".", rest);
        boolean inSchema = !rest.isEmpty() && vocabulary.names().stream().anyMatch(rest.get(0)::equalsIgnoreCase);
        for (Scope scope : scopes.all()) {
            boolean worthTrying = inSchema || has(wanted, List.of(), scope.addedKeys());
            for (String step :
                    worthTrying && !isUsedUp(scope) ? scope.stepsFrom(reached, vocabulary) : List.<String>of()) {
                // Most tags lack the key, which is far quicker to tell than what their references may name.
                if (!Scopes.isToReferrers(step)
                        || has(wanted, vocabulary.pathsEndingIn(Scopes.tagIn(step)), Map.of())) {
                    Scope.Reach reach = scope.reach(CaseFolding.key(step), reached, vocabulary);
                    if (reach.stated() && !reach.paths().isEmpty() && has(wanted, reach.paths(), scope.addedKeys())) {
                        return inChildElement(wanted).or(() -> Optional.of(step + wanted));
                    }
                }
            }
        }
        return inSchema ? inChildElement(wanted) : Optional.empty();
    }

    private Optional<String> inChildElement(String wanted) {
        String ending = "." + CaseFolding.key(wanted);
        return keys().stream()
                .filter(key -> CaseFolding.key(key).endsWith(ending))
                .min(Comparator.comparingInt(String::length));
    }

    /** The rest of the key, with the nearest valid word for the first name that fits no key and no step. */
    private Optional<String> respelled() {
        Set<String> valid = keys();
        scopes.all().forEach(scope -> valid.addAll(scope.stepsFrom(reached, vocabulary)));
        List<List<String>> fitting =
                new ArrayList<>(valid.stream().map(KeyHint::namesIn).toList());
        for (int i = 0; i < rest.size(); i++) {
            int at = i;
            boolean isLast = at == rest.size() - 1;
            fitting.removeIf(names -> names.size() <= at || names.get(at).isEmpty());
            // The last name has to end a key, and any other has to lead on.
            List<String> words = fitting.stream()
                    .filter(names -> isLast == (names.size() == at + 1))
                    .map(names -> names.get(at))
                    .toList();
            if (words.stream().noneMatch(rest.get(at)::equalsIgnoreCase)) {
                return Spelling.meant(rest.get(at), words).map(word -> {
                    List<String> mended = new ArrayList<>(rest);
                    mended.set(at, word);
                    return String.join(".", mended);
                });
            }
            fitting.removeIf(names -> !names.get(at).equalsIgnoreCase(rest.get(at)));
        }
        return Optional.empty();
    }

    private Set<String> keys() {
        Set<String> keys = new TreeSet<>(chain.addedKeys().keySet());
        reached.forEach(path -> keys.addAll(vocabulary.keys(path).keySet()));
        return keys;
    }

    private boolean has(String key, Collection<String> paths, Map<String, List<String>> added) {
        return !SchemaKeys.declarations(key, paths, added, vocabulary).isEmpty();
    }

    private boolean isUsedUp(Scope scope) {
        return Collections.frequency(chain.scopes(), scope) >= scope.mostSteps();
    }

    private static List<String> namesIn(String key) {
        return List.of(key.split("\\.", -1));
    }
}
