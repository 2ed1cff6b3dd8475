package org.imxicons.design.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.design.compare.Difference.Verdict;
import org.imxicons.imx.ImxObject;
import org.imxicons.support.Decimals;
import org.jspecify.annotations.Nullable;

/** Lists the differences between an object of an old design and one of a new design. It is not thread-safe. */
final class ObjectDiffer {
    private static final String PATH_KEY = "imx_path";
    private static final String PARENT_KEY = "parent.@puic";
    private static final String ORDER_KEY = "order";

    private record Kinds(String oldPath, String newPath, Set<String> extensions) {}

    private final CompareRules rules;
    private final VersionSchema oldSchema;
    private final VersionSchema newSchema;
    private final List<KeyPattern> ignored;
    private final double tolerance;
    private final Function<ImxObject, Map<String, String>> properties;
    private final Function<ImxObject, List<ImxObject>> extensions;
    private final Map<Kinds, KeyTranslation> translations = new HashMap<>();

    /** @param properties gives the properties of an object of either design, with those of its extensions */
    ObjectDiffer(
            CompareRules rules,
            VersionSchema oldSchema,
            VersionSchema newSchema,
            List<String> ignored,
            double tolerance,
            Function<ImxObject, Map<String, String>> properties,
            Function<ImxObject, List<ImxObject>> extensions) {
        this.extensions = extensions;
        this.properties = properties;
        this.rules = rules;
        this.oldSchema = oldSchema;
        this.newSchema = newSchema;
        this.ignored = ignored.stream().map(KeyPattern::new).toList();
        this.tolerance = tolerance;
    }

    /** Whether two paths are one kind of object, however the versions spell it. */
    boolean isSameKind(String oldPath, String newPath) {
        return translation(oldPath, newPath, Set.of()).sameKind;
    }

    /** Whether the options leave a key out. */
    boolean ignores(String key) {
        return patternFor(key).isPresent();
    }

    /** Pairs the objects that share one puic, the most alike first. */
    List<Pairing<ImxObject>> pair(List<ImxObject> before, List<ImxObject> after) {
        return Pairing.byLikeness(
                before, after, List.of(this::signature), (old, fresh) -> changesIn(between(old, fresh)));
    }

    List<Difference> between(ImxObject before, ImxObject after) {
        KeyTranslation translation = translation(before, after);
        List<Difference> found = new ArrayList<>();
        if (!translation.sameKind) {
            found.add(difference(PATH_KEY, before.path(), after.path(), Verdict.CHANGE));
        }
        String oldParent = before.parent().map(ImxObject::puic).orElse(null);
        String newParent = after.parent().map(ImxObject::puic).orElse(null);
        if (oldParent != null && newParent != null && !oldParent.equalsIgnoreCase(newParent)) {
            found.add(difference(PARENT_KEY, oldParent, newParent, Verdict.CHANGE));
        }
        if (!asWritten(before).equals(asWritten(after))) {
            PlainValues plain = new PlainValues(rules, translation);
            List<StatedValue> old = StatedValue.allOf(properties.apply(before), plain);
            List<StatedValue> fresh = StatedValue.allOf(properties.apply(after), plain);
            compare(
                    comparable(
                            old,
                            fresh,
                            translation,
                            value -> found.add(difference(value.key(), value.text(), null, Verdict.IN_ONE_VERSION))),
                    comparable(
                            fresh,
                            old,
                            translation,
                            value -> found.add(difference(value.key(), null, value.text(), Verdict.IN_ONE_VERSION))),
                    found);
        }
        return found;
    }

    /** Leaves out what the other object had no way to state. A derived value counts only against a stated one. */
    private static PropertyTree comparable(
            List<StatedValue> own, List<StatedValue> others, KeyTranslation translation, Consumer<StatedValue> apart) {
        Set<String> present = others.stream().map(StatedValue::folded).collect(Collectors.toSet());
        List<StatedValue> kept = new ArrayList<>();
        for (StatedValue value : own) {
            if (value.derived()) {
                if (others.stream()
                        .anyMatch(other -> !other.derived() && other.folded().equals(value.folded()))) {
                    kept.add(value);
                }
            } else if (translation.isInOneVersion(value.folded()) && !present.contains(value.folded())) {
                apart.accept(value);
            } else {
                kept.add(value);
            }
        }
        return PropertyTree.of(kept, translation);
    }

    private void compare(@Nullable PropertyTree before, @Nullable PropertyTree after, List<Difference> found) {
        compareValues(before == null ? null : before.value, after == null ? null : after.value, found);
        if (before != null && after != null) {
            compareSequences(before.sequence(rules), after.sequence(rules), found);
        }
        Set<String> names = new LinkedHashSet<>(after == null ? Set.of() : after.childNames());
        names.addAll(before == null ? Set.of() : before.childNames());
        for (String name : names) {
            List<PropertyTree> old = before == null ? List.of() : before.children(name);
            List<PropertyTree> fresh = after == null ? List.of() : after.children(name);
            pairRepeats(old, fresh).forEach(pair -> compare(pair.before(), pair.after(), found));
        }
    }

    /** Children with different tags pair up by tag, which does not show that two of them have changed places. */
    private void compareSequences(List<String> old, List<String> fresh, List<Difference> found) {
        if (!old.equals(fresh)
                && old.stream().sorted().toList().equals(fresh.stream().sorted().toList())) {
            found.add(difference(ORDER_KEY, String.join(" ", old), String.join(" ", fresh), Verdict.CHANGE));
        }
    }

    private List<Pairing<PropertyTree>> pairRepeats(List<PropertyTree> old, List<PropertyTree> fresh) {
        Function<PropertyTree, String> whole = tree -> tree.signature(rules, value -> true);
        Function<PropertyTree, String> kept = tree -> tree.signature(rules, value -> !ignores(value.key()));
        if (Stream.concat(old.stream(), fresh.stream()).allMatch(tree -> tree.isOrdered(rules))) {
            return Pairing.inOrder(old, fresh, kept);
        }
        return Pairing.byLikeness(old, fresh, List.of(whole, kept), (before, after) -> {
            List<Difference> trial = new ArrayList<>();
            compare(before, after, trial);
            return changesIn(trial);
        });
    }

    private void compareValues(@Nullable StatedValue before, @Nullable StatedValue after, List<Difference> found) {
        if (before != null && after != null) {
            if (!before.plain().equals(after.plain())) {
                Verdict verdict = isSmallMove(before, after) ? Verdict.WITHIN_TOLERANCE : Verdict.CHANGE;
                found.add(difference(after.key(), before.text(), after.text(), verdict));
            }
        } else if (before != null) {
            found.add(difference(before.key(), before.text(), null, Verdict.CHANGE));
        } else if (after != null) {
            found.add(difference(after.key(), null, after.text(), Verdict.CHANGE));
        }
    }

    private boolean isSmallMove(StatedValue before, StatedValue after) {
        if (tolerance == 0) {
            return false;
        }
        GmlValue old = before.geometry();
        GmlValue fresh = after.geometry();
        if (old != null && fresh != null) {
            return old.isWithin(tolerance, fresh);
        }
        return rules.traitsOf(after.folded()).contains(CompareRules.Trait.MEASURES)
                && Displacement.isWithin(Decimals.read(before.text()) - Decimals.read(after.text()), tolerance);
    }

    private Difference difference(String key, @Nullable String before, @Nullable String after, Verdict verdict) {
        return patternFor(key)
                .map(pattern -> new Difference(key, before, after, Verdict.IGNORED, pattern.text()))
                .orElseGet(() -> new Difference(key, before, after, verdict, ""));
    }

    private Optional<KeyPattern> patternFor(String key) {
        return ignored.stream()
                .filter(pattern -> pattern.opens(KeyPattern.fold(key)))
                .findFirst();
    }

    private String signature(ImxObject object) {
        KeyTranslation translation = translation(object, object);
        PropertyTree tree = PropertyTree.of(
                StatedValue.allOf(properties.apply(object), new PlainValues(rules, translation)), translation);
        String parent = object.parent().map(ImxObject::puic).orElse("");
        return (object.path() + parent).toLowerCase(Locale.ROOT)
                + tree.signature(rules, value -> !ignores(value.key()));
    }

    KeyTranslation translation(ImxObject before, ImxObject after) {
        Set<String> tags = new HashSet<>();
        for (ImxObject object : List.of(before, after)) {
            extensions.apply(object).forEach(extension -> tags.add(KeyPattern.fold(extension.path())));
        }
        return translation(before.path(), after.path(), tags);
    }

    private KeyTranslation translation(String oldPath, String newPath, Set<String> tags) {
        return translations.computeIfAbsent(
                new Kinds(oldPath, newPath, tags),
                absent -> new KeyTranslation(rules, oldSchema, oldPath, newSchema, newPath, tags));
    }

    private List<String> asWritten(ImxObject object) {
        List<String> words = new ArrayList<>();
        properties.apply(object).forEach((key, value) -> Collections.addAll(words, key, value));
        return words;
    }

    private static int changesIn(List<Difference> differences) {
        return (int) differences.stream().filter(Difference::isChange).count();
    }
}
