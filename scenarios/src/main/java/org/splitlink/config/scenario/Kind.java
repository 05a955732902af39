package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.splitlink.formats.text.Document;

/** What the value of a key may be: one rule, for the reader and for the JSON Schema. */
interface Kind {
    /** Checks the value, and gives it in its one spelling with defaults filled in. */
    JsonNode read(Document value);

    ObjectNode schema();

    static ObjectNode schemaOf(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }
}
