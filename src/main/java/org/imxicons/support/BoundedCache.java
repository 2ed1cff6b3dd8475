package org.imxicons.support;

import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A thread-safe cache that starts afresh when it is full. That keeps a hit as cheap as a plain map's. */
public final class BoundedCache<K, V> {
    private final ConcurrentHashMap<K, V> entries = new ConcurrentHashMap<>();
    private final int capacity;
    private final Function<K, V> source;

    public BoundedCache(int capacity, Function<K, V> source) {
        this.capacity = capacity;
        this.source = source;
    }

    public V get(K key) {
        V value = entries.get(key);
        if (value == null) {
            value = source.apply(key);
            if (entries.size() >= capacity) {
                entries.clear();
            }
            entries.put(key, value);
        }
        return value;
    }
}
