package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.formats.text.Document;

/** A mapping with known keys. */
final class Section implements Kind {
    private final List<Key> keys;
    private final List<String> names = new ArrayList<>();

    Section(Key... keys) {
        this.keys = List.of(keys);
        for (Key key : keys) {
            names.add(key.name());
        }
    }

    List<Key> keys() {
        return keys;
    }

    @Override
    public ObjectNode read(Document value) {
        value.allowOnly(names, Keys.DOTTED);
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        for (Key key : keys) {
            JsonNode read = key.read(value.get(key.name()));
            if (read != null) {
                values.set(key.name(), read);
            }
        }
        return values;
    }

    /** The same values, in the order of the table. */
    ObjectNode ordered(JsonNode values) {
        ObjectNode ordered = JsonNodeFactory.instance.objectNode();
        for (String name : names) {
            if (values.has(name)) {
                ordered.set(name, values.get(name));
            }
        }
        return ordered;
    }

    /** Every key below this section that is no section itself, by its dotted name. */
    Map<String, Key> leaves(String prefix) {
        Map<String, Key> leaves = new LinkedHashMap<>();
        for (Key key : keys) {
            if (key.kind() instanceof Section section) {
                leaves.putAll(section.leaves(prefix + key.name() + "."));
            } else {
                leaves.put(prefix + key.name(), key);
            }
        }
        return leaves;
    }

    @Override
    public ObjectNode schema() {
        ObjectNode schema = Kind.schemaOf("object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        for (Key key : keys) {
            properties.set(key.name(), key.schema());
            if (key.presence() == Key.Presence.REQUIRED) {
                schema.withArrayProperty("required").add(key.name());
            }
        }
        return schema;
    }
}
