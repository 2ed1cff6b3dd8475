package org.imxicons.design.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Mention;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.imx.warning.Warning;
import org.imxicons.support.Decimals;
import org.imxicons.support.Spelling;
import org.imxicons.vocabulary.Vocabulary;

/** Reports the keys and values that the schema of a file lacks, each once however often it occurs. */
final class VocabularyInspection implements Inspection {
    /** The attributes that XML Schema allows on every element. The reader drops their prefix. */
    private static final Set<String> XSI = Set.of("type", "nil", "schemaLocation", "noNamespaceSchemaLocation");

    /** @param valid what the schema has in place of the word that it lacks */
    private record Slip(Cause cause, Collection<String> valid, List<ImxObject> elements) {}

    /** @param value the word that the schema lacks, which is the last step of the key or its value */
    private record Cause(FileSchema schema, String kind, String key, String value) {}

    private final Map<Cause, Slip> slips = new LinkedHashMap<>();

    /** What the warnings from reading say about each object, so that no value is reported twice. */
    private final Map<Mention, List<String>> warned = new HashMap<>();

    @Override
    public void run(CheckedSituation checked, Consumer<Observation> report) {
        for (Warning warning : checked.warnings()) {
            for (Mention where : warning.objects()) {
                warned.computeIfAbsent(where.because(""), first -> new ArrayList<>())
                        .add(warning.causeAt(where));
            }
        }
        NetworkSettings names = checked.model().network.names();
        PropertyWalk.run(checked, (schema, path) -> testsOf(schema, path, names));
        for (Slip slip : slips.values()) {
            Cause cause = slip.cause;
            List<String> nearest = Spelling.nearest(cause.value, slip.valid, 1);
            report.accept(PropertyWalk.observe(checked.model(), slip.elements, cause.key)
                    .with("kind", cause.kind)
                    .with("value", Quoting.excerpt(cause.value))
                    .with(
                            "nearest",
                            nearest.isEmpty() ? (cause.kind.equals("number") ? "any number" : "none") : nearest.get(0))
                    .with("version", cause.schema.version())
                    .with("declared", cause.schema.isDeclared()));
        }
    }

    private Function<String, Optional<PropertyWalk.ValueTest>> testsOf(
            FileSchema schema, String path, NetworkSettings names) {
        Vocabulary vocabulary = schema.vocabulary();
        if (vocabulary == null || !schema.describes(path)) {
            return key -> Optional.empty();
        }
        Map<String, List<String>> keys = vocabulary.keys(path);
        List<String> numbers = vocabulary.numberKeys(path);
        List<String> derived = names.switches().paths().has(path)
                ? List.of(names.derived().side(), names.derived().symmetry())
                : List.of();
        return key -> {
            String bare = FileSchema.bare(key);
            List<String> values = keys.get(bare);
            if (values == null) {
                return derived.contains(key) ? Optional.empty() : unknownKey(schema, path, bare, keys.keySet(), names);
            } else if (!values.isEmpty() && !derived.contains(key)) {
                Set<String> valid = Set.copyOf(values);
                return Optional.of((element, value) -> {
                    if (!valid.contains(value) && !isWarnedOf(element, value)) {
                        add(new Cause(schema, "value", bare, value), values, element);
                    }
                });
            }
            return numbers.contains(bare) && !bare.contains(":") ? Optional.of(number(schema, bare)) : Optional.empty();
        };
    }

    private PropertyWalk.ValueTest number(FileSchema schema, String key) {
        return (element, value) -> {
            if ((Double.isNaN(Decimals.read(value)) || Decimals.hasDecimalComma(value))
                    && !isWarnedOf(element, value)) {
                add(new Cause(schema, "number", key, value), List.of(), element);
            }
        };
    }

    /** The cause is the first step of the key that the schema lacks, so an unknown child counts once for all it holds. */
    private Optional<PropertyWalk.ValueTest> unknownKey(
            FileSchema schema, String path, String key, Set<String> keys, NetworkSettings names) {
        List<String> steps = Arrays.asList(key.split("\\.", -1));
        // A sub-object that lacks its puic is read as a plain child, and has a warning of its own.
        if (steps.stream().anyMatch(step -> schema.describes(path + "." + step))) {
            return Optional.empty();
        }
        String prefix = "";
        for (int i = 0; i < steps.size(); i++) {
            String step = steps.get(i);
            boolean isLast = i == steps.size() - 1;
            boolean isGml = step.contains(":")
                    || (i > 0 && !isLast && names.locations().shapeElements().has(steps.get(i - 1)));
            // The vocabulary leaves out the deeper levels of an element that holds itself.
            if (isGml || steps.indexOf(step) < i || (isLast && XSI.contains(step))) {
                break;
            }
            Set<String> known = stepsAfter(prefix, keys);
            if (!known.contains(step)) {
                Cause cause = new Cause(schema, "key", prefix + step, step);
                return Optional.of((element, value) -> add(cause, known, element));
            }
            prefix += step + ".";
        }
        return Optional.empty();
    }

    private static Set<String> stepsAfter(String prefix, Set<String> keys) {
        return keys.stream()
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()).split("\\.", 2)[0])
                .collect(Collectors.toSet());
    }

    private void add(Cause cause, Collection<String> valid, ImxObject element) {
        slips.computeIfAbsent(cause, first -> new Slip(cause, valid, new ArrayList<>()))
                .elements
                .add(element);
    }

    private boolean isWarnedOf(ImxObject element, String value) {
        String quoted = "'" + Quoting.excerpt(value) + "'";
        return warned.getOrDefault(ObjectNames.mention(element), List.of()).stream()
                .anyMatch(cause -> cause.contains(quoted));
    }
}
