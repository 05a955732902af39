package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Document;

/** A mapping with known keys. */
final class Section implements Kind {
    private final List<Key> keys;
    private final List<String> names = new ArrayList<>();

    private final Map<String, Key> byComponent = new HashMap<>();

    Section(Key... keys) {
        this.keys = List.of(keys);
        for (Key key : keys) {
            names.add(key.name());
            byComponent.put(key.name().replace("_", ""), key);
        }
    }

    List<Key> keys() {
        return keys;
    }

    /** With more keys at the end. */
    Section and(Key... more) {
        List<Key> all = new ArrayList<>(keys);
        all.addAll(List.of(more));
        return new Section(all.toArray(new Key[0]));
    }

    Section and(Section more) {
        return and(more.keys.toArray(new Key[0]));
    }

    /** The key that fills a record's component: {@code at_1m_db} for {@code at1mDb}. */
    @Nullable
    Key keyOf(String component) {
        return byComponent.get(component.toLowerCase(Locale.ROOT));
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
