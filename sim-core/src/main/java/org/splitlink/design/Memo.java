package org.splitlink.design;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Remembers the values that the latest piece of work asked for, by keys that hold all they depend on. */
final class Memo<K extends Record, V> {
    private Map<K, V> earlier = new HashMap<>();
    private Map<K, V> current = new HashMap<>();

    /** Starts the next piece of work. What it does not ask for is forgotten at the one after. */
    void advance() {
        earlier = current;
        current = new HashMap<>();
    }

    /** Threads may ask for different keys side by side. */
    V get(K key, Supplier<V> compute) {
        V value = known(key);
        if (value == null) {
            value = compute.get();
        }
        remember(key, value);
        return value;
    }

    private synchronized @Nullable V known(K key) {
        V value = current.get(key);
        return value == null ? earlier.remove(key) : value;
    }

    private synchronized void remember(K key, V value) {
        current.put(key, value);
    }

    /** Ends a piece of work, and frees what it did not need. */
    void forgetUnused() {
        earlier.clear();
    }
}
