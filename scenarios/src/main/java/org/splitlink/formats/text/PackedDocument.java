package org.splitlink.formats.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A document as plain records, with its places and spellings, so that another machine reads it as this one does. */
public record PackedDocument(String key, Value root) {
    public PackedDocument {
        Objects.requireNonNull(key);
        Objects.requireNonNull(root);
    }

    /** A scalar has text, a sequence items and a mapping fields. A key that was left out has none of them. */
    record Value(
            String source,
            int line,
            @Nullable String text,
            boolean quoted,
            @Nullable List<Value> items,
            @Nullable Map<String, Value> fields) {
        Value {
            Objects.requireNonNull(source);
        }

        static Value of(Node node) {
            String source = node.place().source();
            int line = node.place().line();
            if (node instanceof Node.Scalar scalar) {
                return new Value(source, line, scalar.text(), scalar.quoted(), null, null);
            }
            if (node instanceof Node.Sequence sequence) {
                return new Value(
                        source,
                        line,
                        null,
                        false,
                        sequence.items().stream().map(Value::of).toList(),
                        null);
            }
            if (node instanceof Node.Mapping mapping) {
                Map<String, Value> fields = new LinkedHashMap<>();
                mapping.fields().forEach((name, field) -> fields.put(name, of(field)));
                return new Value(source, line, null, false, null, fields);
            }
            return new Value(source, line, null, false, null, null);
        }

        Node node() {
            Place place = new Place(source, line);
            if (items != null) {
                return new Node.Sequence(place, items.stream().map(Value::node).toList());
            }
            if (fields != null) {
                Map<String, Node> nodes = new LinkedHashMap<>();
                fields.forEach((name, field) -> nodes.put(name, field.node()));
                return new Node.Mapping(place, nodes);
            }
            return text == null ? new Node.Absent(place) : new Node.Scalar(place, text, quoted);
        }
    }
}
