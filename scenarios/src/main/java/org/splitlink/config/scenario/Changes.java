package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Spelling;
import org.splitlink.formats.text.Terminal;

/** The {@code set} of a timeline entry: new values for keys of some sections, dotted or nested. */
final class Changes implements Kind {
    private final Section sections;
    private final Map<String, Key> settable;

    Changes(Key... sections) {
        this.sections = new Section(sections);
        settable = this.sections.leaves("");
    }

    List<Key> sections() {
        return sections.keys();
    }

    /** The values by their dotted keys. */
    Map<String, Document> flatten(Document set) {
        Map<String, Document> values = new LinkedHashMap<>();
        flatten(set, "", values);
        return values;
    }

    private void flatten(Document mapping, String prefix, Map<String, Document> values) {
        for (String written : mapping.keys()) {
            String key = prefix + written.toLowerCase(Locale.ROOT);
            Document value = mapping.get(written);
            if (settable.containsKey(key)) {
                if (values.put(key, value) != null) {
                    throw value.error("is given twice");
                }
            } else if (value.isMapping()) {
                flatten(value, key + ".", values);
            } else if (Keys.DOTTED.contains(key)) {
                throw value.place()
                        .error(key + " cannot change during a run: a timeline sets only power.* and scheme.*");
            } else {
                throw value.place()
                        .error("unknown key " + Terminal.quoted(key) + " in " + mapping.key() + "; "
                                + Spelling.advice(key, settable.keySet()));
            }
        }
    }

    @Override
    public JsonNode read(Document set) {
        Map<String, Document> given = flatten(set);
        if (given.isEmpty()) {
            throw set.error("is empty, but must give a key such as power.downlink_dbm");
        }
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        settable.forEach((name, key) -> {
            Document value = given.get(name);
            if (value != null) {
                values.set(name, key.kind().read(value));
            }
        });
        return values;
    }

    @Override
    public ObjectNode schema() {
        ObjectNode schema = sections.schema().put("minProperties", 1);
        settable.forEach((name, key) -> schema.withObjectProperty("properties").set(name, key.schema()));
        return schema;
    }
}
