package org.imxicons.support;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets other packages reach a part of an exported class without making it API. The class grants access in its static
 * initialiser, which has run before anyone can hold an instance.
 */
public final class Access<T> {
    private volatile @Nullable Function<Object, T> getter;

    public void grant(Function<Object, T> partOf) {
        getter = partOf;
    }

    public T of(Object exported) {
        return Objects.requireNonNull(getter).apply(exported);
    }
}
