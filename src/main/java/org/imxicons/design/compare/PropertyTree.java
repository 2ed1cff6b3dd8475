package org.imxicons.design.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An object's values as the elements that hold them, so that a repeated child is compared as a whole. */
final class PropertyTree {
    private static final Pattern STEP = Pattern.compile("\\.(?!\\d+(\\.|$))");

    /** Folded, and as both versions share it. */
    final String key;

    @Nullable
    StatedValue value;

    /** By their folded name, and then by their step in the file's key, such as {@code Child.2}. */
    private final Map<String, Map<String, PropertyTree>> children = new LinkedHashMap<>();

    private final List<String> steps = new ArrayList<>();

    private PropertyTree(String key) {
        this.key = key;
    }

    static PropertyTree of(List<StatedValue> values, KeyTranslation translation) {
        PropertyTree root = new PropertyTree("");
        for (StatedValue value : values) {
            Optional<String> list = translation.listOf(value.folded());
            PropertyTree node = root;
            if (list.isPresent()) {
                node = root.child(list.get(), "");
            } else {
                String[] steps = STEP.split(value.key(), -1);
                String[] names = translation.shared(value.folded()).split("\\.", -1);
                boolean sameDepth = names.length == value.folded().split("\\.", -1).length;
                for (int i = 0; i < names.length; i++) {
                    node = node.child(
                            names[i], sameDepth ? steps[Math.min(i, steps.length - 1)] : stepNamed(names[i], steps));
                }
            }
            node.value = value;
        }
        return root;
    }

    /** Where a version put an element at another depth, its step in the file's key is found by its name. */
    private static String stepNamed(String name, String[] steps) {
        return Stream.of(steps)
                .filter(step -> KeyPattern.fold(step).equals(name))
                .findFirst()
                .orElse(name);
    }

    /** The tags of the children that follow each other in one sequence, in file order. */
    List<String> sequence(CompareRules rules) {
        return steps.stream()
                .filter(step -> rules.traitsOf(KeyPattern.fold(step)).contains(CompareRules.Trait.SEQUENCES))
                .map(KeyPattern::withoutRepeats)
                .toList();
    }

    Set<String> childNames() {
        return children.keySet();
    }

    List<PropertyTree> children(String name) {
        return List.copyOf(children.getOrDefault(name, Map.of()).values());
    }

    /** Whether the order in which this element repeats means something. */
    boolean isOrdered(CompareRules rules) {
        return rules.traitsOf(key).contains(CompareRules.Trait.ORDERED)
                && children.keySet().stream()
                        .noneMatch(name -> rules.traitsOf(name).contains(CompareRules.Trait.RANKS));
    }

    /** A text that equal trees share, as far as their values count. */
    String signature(CompareRules rules, Predicate<StatedValue> counts) {
        StringBuilder signature = new StringBuilder(value != null && counts.test(value) ? value.plain() : "");
        for (String name : new TreeSet<>(children.keySet())) {
            List<PropertyTree> repeats = children(name);
            Stream<String> each = repeats.stream()
                    .map(child -> child.signature(rules, counts))
                    .filter(text -> !text.isEmpty());
            (repeats.get(0).isOrdered(rules) ? each : each.sorted())
                    .forEach(text -> signature
                            .append('\0')
                            .append(name)
                            .append('\1')
                            .append(text)
                            .append('\2'));
        }
        return signature.toString();
    }

    private PropertyTree child(String name, String step) {
        return children.computeIfAbsent(name, absent -> new LinkedHashMap<>())
                .computeIfAbsent(step.toLowerCase(Locale.ROOT), absent -> {
                    steps.add(step);
                    return new PropertyTree(key.isEmpty() ? name : key + "." + name);
                });
    }
}
