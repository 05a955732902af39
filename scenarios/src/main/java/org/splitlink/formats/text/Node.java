package org.splitlink.formats.text;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The immutable tree behind a {@link Document}. Scalars keep their spelling until someone asks for a type. */
sealed interface Node {
    Place place();

    /** The same value, as if written elsewhere. */
    default Node at(Place other) {
        if (this instanceof Scalar scalar) {
            return new Scalar(other, scalar.text(), scalar.quoted());
        }
        if (this instanceof Sequence sequence) {
            return new Sequence(other, sequence.items());
        }
        return this instanceof Mapping mapping ? new Mapping(other, mapping.fields()) : new Absent(other);
    }

    /** A quoted one is text for certain, even if it reads like a number or null. */
    record Scalar(Place place, String text, boolean quoted) implements Node {
        boolean isNull() {
            return !quoted && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
        }
    }

    record Sequence(Place place, List<Node> items) implements Node {}

    /** The fields are in the order written. */
    record Mapping(Place place, Map<String, Node> fields) implements Node {
        /** The key as this mapping spells it, in whatever letter case. */
        @Nullable
        String spelling(String key) {
            if (fields.containsKey(key)) {
                return key;
            }
            for (String written : fields.keySet()) {
                if (written.equalsIgnoreCase(key)) {
                    return written;
                }
            }
            return null;
        }
    }

    /** A key that was left out, placed where its parent is. */
    record Absent(Place place) implements Node {}
}
