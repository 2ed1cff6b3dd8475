package org.imxicons.rule.index;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.imxicons.rule.Condition;

/**
 * An object's properties, and those of the enclosing object as {@code parent.KEY}. Matching reads the parent's only
 * where a rule of the path asks for one.
 */
public final class WithParent extends AbstractMap<String, String> {
    final Map<String, String> own;
    private final Map<String, String> parent;

    public WithParent(Map<String, String> own, Map<String, String> parent) {
        this.own = own;
        this.parent = parent;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super String> action) {
        own.forEach(action);
        parent.forEach((key, value) -> action.accept(Condition.PARENT + key, value));
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        Map<String, String> all = new LinkedHashMap<>();
        forEach(all::put);
        return Collections.unmodifiableSet(all.entrySet());
    }
}
