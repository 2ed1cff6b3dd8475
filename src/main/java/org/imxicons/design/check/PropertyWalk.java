package org.imxicons.design.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Mention;
import org.imxicons.support.Plural;

/**
 * Goes through the properties of all objects and extensions of a situation. A design has few different keys, so what to
 * test is worked out once for each path and key.
 */
final class PropertyWalk {
    /** Tests one value of an object or an extension. */
    @FunctionalInterface
    interface ValueTest {
        void run(ImxObject element, String value);
    }

    private record PathTests(Function<String, Optional<ValueTest>> maker, Map<String, Optional<ValueTest>> byKey) {}

    private PropertyWalk() {}

    /** @param testsOf is asked once for each path, and its answer once for each key of that path */
    static void run(
            CheckedSituation checked, BiFunction<FileSchema, String, Function<String, Optional<ValueTest>>> testsOf) {
        SituationModel model = checked.model();
        List<ImxObject> elements = new ArrayList<>(model.objects);
        model.objects.forEach(object -> elements.addAll(model.extensions.of(object)));
        elements.addAll(model.extensions.withoutObject());
        Function<ImxObject, FileSchema> schemas = FileSchema.lookup(checked);
        Map<String, Map<String, PathTests>> byFileAndPath = new HashMap<>();
        for (ImxObject element : elements) {
            PathTests tests = byFileAndPath
                    .computeIfAbsent(element.file(), first -> new HashMap<>())
                    .computeIfAbsent(
                            element.path(),
                            path -> new PathTests(testsOf.apply(schemas.apply(element), path), new HashMap<>()));
            element.properties().forEach((key, value) -> {
                Optional<ValueTest> test = tests.byKey.computeIfAbsent(key, tests.maker);
                if (test.isPresent()) {
                    test.get().run(element, value);
                }
            });
        }
    }

    /**
     * One observation for all elements that share a cause. It stands at the line of the first and involves the others.
     * An extension is reported on the object that it extends, with its tag before the key.
     */
    static Observation observe(SituationModel model, List<ImxObject> elements, String key) {
        ImxObject first = elements.get(0);
        ImxObject owner = ownerOf(first, model);
        Mention where = ObjectNames.mention(owner).at(first.file(), first.line());
        Set<ImxObject> involved = new LinkedHashSet<>();
        elements.forEach(element -> involved.add(ownerOf(element, model)));
        return new Observation(where, model.isLocated(owner) ? owner : null, Map.of(), List.copyOf(involved))
                .with("key", first.equals(owner) ? key : first.path() + "." + key)
                .with("objects", Plural.of(involved.size(), "object"));
    }

    private static ImxObject ownerOf(ImxObject element, SituationModel model) {
        return model.isLocated(element)
                ? element
                : model.network.object(model.extensions.puicNamedBy(element)).orElse(element);
    }
}
