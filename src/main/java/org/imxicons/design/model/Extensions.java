package org.imxicons.design.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.ImxObject;

/**
 * The elements without a puic of one situation, each joined to the object that it extends. Links, nodes and kilometres
 * count as extensions too. The path of an extension is its tag. This class is immutable and thread-safe.
 */
public final class Extensions {
    private final NetworkSettings names;
    private final Map<ImxObject, List<ImxObject>> byObject = new HashMap<>();
    private final List<ImxObject> withoutObject = new ArrayList<>();

    public Extensions(List<ImxObject> elements, TrackNetwork network) {
        names = network.names();
        for (ImxObject element : elements) {
            Optional<ImxObject> object = network.object(puicNamedBy(element));
            (object.isEmpty() ? withoutObject : byObject.computeIfAbsent(object.get(), none -> new ArrayList<>(1)))
                    .add(element);
        }
    }

    /** The extensions of an object, in file order. */
    public List<ImxObject> of(ImxObject object) {
        return List.copyOf(byObject.getOrDefault(object, List.of()));
    }

    /** The extensions that name no object, or one that the situation lacks, in file order. */
    public List<ImxObject> withoutObject() {
        return List.copyOf(withoutObject);
    }

    /** The puic of the object that an extension belongs to; an empty string if it names none. */
    public String puicNamedBy(ImxObject extension) {
        return names.extendedObjectKeys(extension.path()).text(extension.properties());
    }

    /**
     * The properties of an object, followed by those of its extensions as if they were its children: {@code
     * ErtmsSignal.@reportSignalDarkToTcs}, or {@code ObservedLocation.1.@azimuth} where a tag repeats. The reference to
     * the object itself is left out, unless the extension states nothing else.
     */
    public Map<String, String> extendedProperties(ImxObject object) {
        List<ImxObject> extensions = byObject.get(object);
        if (extensions == null) {
            return object.properties();
        }
        Map<String, String> all = new LinkedHashMap<>(object.properties());
        Map<String, List<ImxObject>> byTag = extensions.stream()
                .collect(Collectors.groupingBy(ImxObject::path, LinkedHashMap::new, Collectors.toList()));
        byTag.forEach((tag, alike) -> {
            // The object may also have real children with this tag, whose keys must stay apart.
            int number =
                    new NameList(List.of(tag)).elements(object.properties()).size();
            boolean numbered = number + alike.size() > 1;
            for (ImxObject extension : alike) {
                addProperties(extension, numbered ? tag + "." + number++ : tag, all);
            }
        });
        return all;
    }

    /** The properties of one extension, under the keys that {@link #extendedProperties} would give them. */
    public Map<String, String> propertiesUnderTag(ImxObject extension) {
        Map<String, String> all = new LinkedHashMap<>();
        addProperties(extension, extension.path(), all);
        return all;
    }

    private void addProperties(ImxObject extension, String prefix, Map<String, String> all) {
        NameList references = names.extendedObjectKeys(extension.path());
        extension.properties().forEach((key, value) -> {
            if (!references.has(key) || extension.properties().size() == 1) {
                all.put(prefix + "." + key, value);
            }
        });
    }
}
