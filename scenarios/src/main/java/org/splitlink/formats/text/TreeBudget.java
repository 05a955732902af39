package org.splitlink.formats.text;

import java.util.Map;
import org.splitlink.formats.failure.BadInputException;

/** Holds one parse to the limits on nesting and size, and refuses repeated keys. */
final class TreeBudget {
    static final int MAX_DEPTH = 32;
    static final int MAX_VALUES = 1_000_000;

    private long values;

    long values() {
        return values;
    }

    void spend(Place place, int depth, long count) {
        if (depth > MAX_DEPTH) {
            throw place.error("is nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        values += count;
        if (values > MAX_VALUES) {
            throw place.error("holds more than the limit of " + MAX_VALUES + " values, with aliases written out");
        }
    }

    static void putOnce(Map<String, Node> fields, String key, Node value) {
        Node earlier = fields.putIfAbsent(key, value);
        if (earlier != null) {
            throw duplicate(key, earlier, value);
        }
    }

    static BadInputException duplicate(String key, Node earlier, Node later) {
        int line = earlier.place().line();
        return later.place()
                .error("duplicate key " + Terminal.shortened(key)
                        + (line > 0 ? ": it is already given on line " + line : ""));
    }
}
