package org.imxicons.rule;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * An object as a rule sees it: its own properties, and the relations that a {@link Scope} follows to other subjects.
 * It is the map of its own properties, so it can be passed wherever the library takes properties. This class has no
 * relations itself; the objects of a design override them. A tag matches whatever its letter case.
 */
public class Subject extends AbstractMap<String, String> {
    /** The property that holds the distance to a subject which was found {@linkplain #alongTrack along the track}. */
    public static final String METRES = "metres";

    private final Map<String, String> properties;
    private final Scopes scopes;

    protected Subject(Map<String, String> properties, Scopes scopes) {
        this.properties = properties;
        this.scopes = scopes;
    }

    /** The scopes that a key can go through from here. */
    public final Scopes scopes() {
        return scopes;
    }

    /** The object that encloses this one. */
    public Optional<Subject> parent() {
        return Optional.empty();
    }

    /** The objects with a tag that this one directly encloses, in file order. */
    public List<Subject> subObjects(String tag) {
        return List.of();
    }

    /** The elements with a tag that extend this object, in file order. */
    public List<Subject> extensions(String tag) {
        return List.of();
    }

    /** The object with a puic in the same situation. */
    public Optional<Subject> named(String puic) {
        return Optional.empty();
    }

    /** The objects with a tag that name this one, in file order. */
    public List<Subject> referrers(String tag) {
        return List.of();
    }

    /** The nearest object with a tag ahead of this one or behind it, with its distance under {@link #METRES}. */
    public Optional<Subject> alongTrack(String tag, boolean ahead) {
        return Optional.empty();
    }

    /** The facts that are known of this object. */
    public Map<NetworkFact, String> networkFacts() {
        return Map.of();
    }

    @Override
    public final void forEach(BiConsumer<? super String, ? super String> action) {
        properties.forEach(action);
    }

    @Override
    public final Set<Entry<String, String>> entrySet() {
        return properties.entrySet();
    }
}
