package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.splitlink.formats.text.Document;

/** A mapping whose keys are the user's own names, of sites or streams. They keep their order and letter case. */
record Named(Kind item) implements Kind {
    @Override
    public JsonNode read(Document value) {
        if (value.keys().isEmpty()) {
            throw value.mustBe("a mapping with at least one name");
        }
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        for (String name : value.keys()) {
            values.set(name, item.read(value.get(name)));
        }
        return values;
    }

    @Override
    public ObjectNode schema() {
        return Kind.schemaOf("object").put("minProperties", 1).set("additionalProperties", item.schema());
    }
}
