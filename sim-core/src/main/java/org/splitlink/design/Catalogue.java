package org.splitlink.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.network.settings.UnsupportedSetupException;

/** The values that one key of a scenario may name, in the order in which they are offered. */
final class Catalogue<T> {
    private final String key;
    private final Map<String, T> entries = new LinkedHashMap<>();

    Catalogue(String key) {
        this.key = key;
    }

    Catalogue<T> with(String name, T entry) {
        entries.put(name, entry);
        return this;
    }

    List<String> names() {
        return List.copyOf(entries.keySet());
    }

    T get(String name) {
        T entry = entries.get(name);
        if (entry == null) {
            throw new UnsupportedSetupException(
                    key + " is " + name + ", but must be one of " + String.join(", ", entries.keySet()));
        }
        return entry;
    }
}
