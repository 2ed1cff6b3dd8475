package org.imxicons.validate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.PaintRule;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.drawing.Template;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.entry.Declaration;
import org.imxicons.definition.entry.GeometryKind;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.version.Catalogue;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Rule;
import org.imxicons.rule.Scopes;
import org.imxicons.support.Lazy;
import org.imxicons.support.Spelling;
import org.imxicons.vocabulary.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * No dead rules: a rule names only paths, keys and values that its version has. These are warnings, because a rule
 * that is fine today must still load when a later release adds a version that drops its attribute.
 */
final class VocabularyCheck {
    static final String IF_MEANT = "; if it is meant, add beyondSchema: true";

    private final Definitions definitions;
    private final Findings findings;
    private final Version version;

    /** The build has not held the bundled rules against a vocabulary that an overlay brings. */
    private final boolean bundledToo;

    private final Lazy<Scopes> scopes;
    private final Set<String> derivedKeys = new HashSet<>();
    private final Map<String, SchemaKeys> keysByPath = new HashMap<>();

    private VocabularyCheck(Definitions definitions, Version version, Findings findings) {
        boolean ownVersion = definitions.isUnchecked(version.number().place());
        this.bundledToo = ownVersion && definitions.hasOwnVocabulary(version);
        this.definitions = definitions;
        this.scopes = new Lazy<>(() -> new Scopes(definitions.settings().network()));
        this.version = version;
        this.findings = findings.blaming(ownVersion ? version.number().place() : null);
    }

    static void run(
            Version version, Catalogue catalogue, List<Check> checks, Definitions definitions, Findings findings) {
        VocabularyCheck check = new VocabularyCheck(definitions, version, findings);
        for (Version.Derivation derivation : catalogue.derivations()) {
            for (Scalar key : derivation.keys()) {
                check.derivedKeys.add(DerivationCheck.bare(key));
            }
        }
        catalogue.icons().forEach(check::checkRules);
        catalogue.stamps().forEach(check::checkRules);
        checks.forEach(check::checkCheck);
    }

    /** A check may list the paths of several versions. A key under expect that a path lacks fails all its objects. */
    private void checkCheck(Check check) {
        boolean ownPaths = check.paths().stream().anyMatch(path -> definitions.isUnchecked(path.place()));
        Predicate<Scalar> own = word -> ownPaths || definitions.isUnchecked(word.place());
        List<Condition> conditions = Stream.concat(check.when().stream(), check.expect().stream())
                .filter(each -> !check.isFound(each.key())
                        && (own.test(each.key()) || each.values().stream().anyMatch(own)))
                .toList();
        List<Scalar> quoted = check.message().map(Template::keys).orElse(List.of()).stream()
                .filter(key ->
                        own.test(key) && !check.isFound(key) && !key.folded().equals(Check.EXPECTED))
                .toList();
        boolean nothingToDo = conditions.isEmpty() && quoted.isEmpty() && (!ownPaths || check.isForEveryPath());
        Vocabulary vocabulary = nothingToDo || check.rules().get(0).beyondSchema()
                ? null
                : definitions.vocabulary(version).orElse(null);
        Map<Scalar, SchemaKeys> present = vocabulary == null ? Map.of() : presentPaths(check, vocabulary);
        Set<String> narrowed = check.when().stream().map(Condition::foldedKey).collect(Collectors.toSet());
        present.forEach((path, keys) -> {
            for (Condition condition : conditions) {
                if (!narrowed.contains(condition.foldedKey()) || noneHas(condition.key(), present.values())) {
                    checkKey(List.of(condition.key()), path, keys);
                }
            }
            quoted.stream()
                    .filter(key -> noneHas(key, present.values()))
                    .forEach(key -> checkKey(List.of(key), path, keys));
        });
        for (Condition condition : conditions) {
            List<List<String>> valid = present.values().stream()
                    .flatMap(keys -> keys.valuesOf(condition.key().text()).stream())
                    .toList();
            if (!valid.contains(List.of())) {
                checkValues(
                        condition,
                        valid.stream().flatMap(List::stream).distinct().toList());
            }
        }
    }

    /** Those of a check's paths that this version has. One that is missing is dead if all are, or if no version has it. */
    private Map<Scalar, SchemaKeys> presentPaths(Check check, Vocabulary vocabulary) {
        Map<Scalar, SchemaKeys> present = new LinkedHashMap<>();
        check.paths().forEach(path -> present.put(path, keysOf(path, vocabulary)));
        present.values().removeIf(keys -> keys.paths().isEmpty());
        for (Scalar path : check.paths()) {
            if (!present.containsKey(path)
                    && (present.isEmpty()
                            || definitions.versions().stream()
                                    .flatMap(any -> definitions.vocabulary(any).stream())
                                    .allMatch(any ->
                                            any.pathsEndingIn(path.text()).isEmpty()))) {
                reportPath(path, vocabulary);
            }
        }
        return present;
    }

    private static boolean noneHas(Scalar key, Collection<SchemaKeys> among) {
        return among.stream().allMatch(keys -> keys.valuesOf(key.text()).isEmpty());
    }

    private SchemaKeys keysOf(Scalar path, Vocabulary vocabulary) {
        return keysByPath.computeIfAbsent(path.folded(), folded -> {
            Collection<String> paths =
                    folded.equals(Rule.ANY_PATH) ? vocabulary.paths() : vocabulary.pathsEndingIn(path.text());
            return new SchemaKeys(vocabulary, List.copyOf(paths), scopes::get);
        });
    }

    private void reportPath(Scalar path, Vocabulary vocabulary) {
        report(path, "the schema has no path '" + path + "'", () -> PathCheck.endingsOf(vocabulary.paths()));
    }

    private void checkRules(Declaration<?> declared) {
        for (int i = 0; i < declared.rules().size(); i++) {
            check(declared.rules().get(i), i == 0 ? drawnKeys(declared) : List.of(), declared.geometry());
        }
    }

    /** For each text that is drawn, the keys that it may come from. */
    private static List<List<Scalar>> drawnKeys(Declaration<?> declared) {
        List<List<Scalar>> keys = new ArrayList<>();
        for (Part part : declared.parts()) {
            addDrawn(part.values(), part.template(), keys);
        }
        PaintRule paint = declared instanceof IconDefinition icon ? icon.paint() : null;
        if (paint != null) {
            PaintRule.Caption label = paint.label();
            if (label != null) {
                addDrawn(label.keys(), label.template(), keys);
            }
            for (PaintRule.Graduation ticks : paint.ticks()) {
                keys.add(List.of(ticks.key()));
            }
        }
        return keys;
    }

    /** A template draws each of its keys, whereas those of a value stand in for each other. */
    private static void addDrawn(List<Scalar> keys, @Nullable Template template, List<List<Scalar>> drawn) {
        drawn.addAll(
                template == null ? List.of(keys) : keys.stream().map(List::of).toList());
    }

    private void check(Rule rule, List<List<Scalar>> drawnKeys, GeometryKind geometry) {
        Scalar path = rule.path();
        List<List<Scalar>> drawn = new ArrayList<>(drawnKeys);
        drawn.removeIf(keys -> keys.isEmpty()
                || !(bundledToo || definitions.isUnchecked(keys.get(0).place())));
        boolean own = bundledToo || definitions.isUnchecked(rule.place());
        if (rule.beyondSchema() || path.text().equals(Rule.ANY_PATH) || (!own && drawn.isEmpty())) {
            return;
        }
        Vocabulary vocabulary = definitions.vocabulary(version).orElse(null);
        if (vocabulary == null) {
            return;
        }
        SchemaKeys keys = keysOf(path, vocabulary);
        if (keys.paths().isEmpty()) {
            reportPath(path, vocabulary);
            return;
        }
        if (rule.overlaid() && rule.weight() == 0) {
            checkGeometry(path, geometry, keys.paths(), vocabulary);
        }
        for (Condition condition : own ? rule.conditions() : List.<Condition>of()) {
            if (!condition.additional()) {
                checkKey(List.of(condition.key()), path, keys);
                checkValues(condition, keys.valuesOf(condition.key().text()).orElse(List.of()));
            }
        }
        for (List<Scalar> spellings : drawn) {
            checkKey(spellings, path, keys);
        }
    }

    private void checkGeometry(Scalar path, GeometryKind geometry, List<String> paths, Vocabulary vocabulary) {
        boolean point = false;
        for (String each : paths) {
            point |= vocabulary.canBePoint(each);
        }
        if (geometry == GeometryKind.POINT && (point || hasFallbackPoint(paths, vocabulary))) {
            return;
        }
        Extents extents = new Extents(definitions);
        boolean extent = paths.stream().anyMatch(each -> extents.canBeLineOrArea(each, vocabulary));
        if (geometry == GeometryKind.POINT && extent) {
            findings.warning(
                    path.place(),
                    path + " is never a point, so no map uses this icon; declare it under 'lines' or 'areas'");
        } else if (point && !extent) {
            findings.warning(
                    path.place(), path + " is only ever a point, so no map uses this; declare it under 'icons'");
        }
    }

    private boolean hasFallbackPoint(List<String> paths, Vocabulary vocabulary) {
        List<String> elements =
                definitions.settings().network().locations().pointElements().names();
        return paths.stream()
                .anyMatch(path -> elements.stream()
                        .anyMatch(element -> !vocabulary
                                .keys(path, CaseFolding.key(element + ".gml:Point"))
                                .isEmpty()));
    }

    private void checkValues(Condition condition, List<String> valid) {
        if (valid.isEmpty()) {
            return;
        }
        for (Scalar value : condition.values()) {
            // Most values are spelled as in the schema, and need no folding.
            if (!valid.contains(value.text())
                    && valid.stream().map(CaseFolding::text).noneMatch(value.folded()::equals)) {
                warn(
                        value,
                        "the schema has no value '" + value + "' for " + condition.key(),
                        () -> valueHint(value, condition, valid));
            }
        }
        if (!(condition instanceof Condition.OneOf) && valid.stream().noneMatch(condition::holds)) {
            report(condition.key(), "none of the schema's values gives " + condition, List::of);
        }
    }

    /** The few values of a fact of the network are listed, since no schema tells the reader what they are. */
    private static String valueHint(Scalar value, Condition condition, List<String> valid) {
        String hint = Spelling.hint(value.text(), valid);
        boolean ofNetwork = ("." + condition.foldedKey()).contains(".network.");
        return hint.isEmpty() && ofNetwork ? "; valid here: " + String.join(", ", valid) : hint;
    }

    /** The schema has to have one of the spellings; the others may be those of other versions. */
    private void checkKey(List<Scalar> spellings, Scalar path, SchemaKeys keys) {
        for (Scalar spelling : spellings) {
            if (keys.valuesOf(spelling.text()).isPresent()) {
                return;
            }
        }
        Scalar key = spellings.get(0);
        if (!keys.isDerived(key.text(), derivedKeys)) {
            warn(key, "the schema has no property '" + key + "' on " + path, () -> keys.hintFor(key.text()));
        }
    }

    private void report(Scalar word, String message, Supplier<Collection<String>> valid) {
        warn(word, message, () -> Spelling.hint(word.text(), valid.get()));
    }

    private void warn(Scalar word, String message, Supplier<String> findHint) {
        String hint = findings.hasRoomForWarnings() ? findHint.get() : "";
        findings.warning(word.place(), "dead rule: " + message + (hint.isEmpty() ? IF_MEANT : hint));
    }
}
