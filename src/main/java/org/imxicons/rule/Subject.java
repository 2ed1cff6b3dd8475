package org.imxicons.rule;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * An object as a rule sees it: its own properties, and the relations that a {@link Scope} follows to other subjects.
 * It is the map of its own properties, so it can be passed wherever the library takes properties.
 */
public abstract class Subject extends AbstractMap<String, String> {
    private final Map<String, String> properties;

    protected Subject(Map<String, String> properties) {
        this.properties = properties;
    }

    /** The object that encloses this one. */
    public abstract Optional<Subject> parent();

    @Override
    public final void forEach(BiConsumer<? super String, ? super String> action) {
        properties.forEach(action);
    }

    @Override
    public final Set<Entry<String, String>> entrySet() {
        return properties.entrySet();
    }
}
