package org.imxicons.design.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.imxicons.definition.settings.NameList;
import org.imxicons.design.network.StatedMeasure;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.ImxObject;
import org.imxicons.support.Lazy;

/**
 * One situation of a design, complete but for its symbols, so that a rule can look at all of it. It is immutable and
 * thread-safe.
 */
public final class SituationModel {
    public final String name;
    public final TrackNetwork network;
    /** The objects that have a puic, in file order, each followed by its sub-objects. */
    public final List<ImxObject> objects;

    public final List<ImxObject> projectAreas;
    public final Extensions extensions;

    private final Map<ImxObject, LocatedObject> located;
    private final Map<ImxObject, List<StatedMeasure>> measures = new ConcurrentHashMap<>();
    private final Lazy<Map<ImxObject, List<ImxObject>>> referrers = new Lazy<>(this::findReferrers);
    private final Lazy<TrackNeighbours> neighbours = new Lazy<>(() -> new TrackNeighbours(this));

    public SituationModel(
            String name,
            TrackNetwork network,
            List<ImxObject> objects,
            List<ImxObject> projectAreas,
            Extensions extensions,
            Map<ImxObject, LocatedObject> located) {
        this.name = name;
        this.network = network;
        this.projectAreas = projectAreas;
        this.extensions = extensions;
        this.located = located;
        this.objects = objects;
    }

    /** Its objects and then its project areas. */
    public Collection<LocatedObject> located() {
        return Collections.unmodifiableCollection(located.values());
    }

    /** Where one of its objects or project areas is. */
    public LocatedObject locate(ImxObject object) {
        return Objects.requireNonNull(located.get(object));
    }

    /** Whether it is one of its objects or project areas, and so not an extension. */
    public boolean isLocated(ImxObject object) {
        return located.containsKey(object);
    }

    /** The measures that an object states on the connections of this situation. They are read once. */
    public List<StatedMeasure> measuresOf(ImxObject object) {
        return measures.computeIfAbsent(object, first -> List.copyOf(StatedMeasure.allOf(object, network)));
    }

    public TrackNeighbours neighbours() {
        return neighbours.get();
    }

    /** Whether the last step of an object's path is a tag, whatever the letter case. */
    public static boolean hasTag(ImxObject object, String tag) {
        String path = object.path();
        int start = path.length() - tag.length();
        return path.regionMatches(true, start, tag, 0, tag.length()) && (start == 0 || path.charAt(start - 1) == '.');
    }

    /** The objects of this situation that an object names, by the key that names them, in file order. */
    public Map<String, List<ImxObject>> references(ImxObject object) {
        Map<String, List<ImxObject>> references = new LinkedHashMap<>();
        object.properties().forEach((key, value) -> {
            if (network.names().references().endings().hasEndingOf(key)) {
                for (String puic : NameList.words(value)) {
                    network.object(puic).ifPresent(target -> add(references, key, target));
                }
            }
        });
        return references;
    }

    /** The objects that name an object, each once, in file order. */
    public List<ImxObject> referrers(ImxObject object) {
        return List.copyOf(referrers.get().getOrDefault(object, List.of()));
    }

    private Map<ImxObject, List<ImxObject>> findReferrers() {
        Map<ImxObject, List<ImxObject>> found = new HashMap<>();
        for (ImxObject object : objects) {
            references(object).values().stream()
                    .flatMap(List::stream)
                    .distinct()
                    .forEach(target -> add(found, target, object));
        }
        return found;
    }

    private static <K> void add(Map<K, List<ImxObject>> lists, K key, ImxObject object) {
        lists.computeIfAbsent(key, none -> new ArrayList<>()).add(object);
    }
}
