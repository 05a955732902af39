package org.splitlink.design;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers the values that the latest piece of work asked for, by keys that hold all they depend on. */
final class Memo<K extends Record, V> {
    private Map<K, V> earlier = new HashMap<>();
    private Map<K, V> current = new HashMap<>();

    /** Starts the next piece of work. What it does not ask for is forgotten at the one after. */
    void advance() {
        earlier = current;
        current = new HashMap<>();
    }

    V get(K key, Supplier<V> compute) {
        V value = current.get(key);
        if (value == null) {
            value = earlier.remove(key);
        }
        if (value == null) {
            value = compute.get();
        }
        current.put(key, value);
        return value;
    }

    /** Ends a piece of work, and frees what it did not need. */
    void forgetUnused() {
        earlier.clear();
    }
}
