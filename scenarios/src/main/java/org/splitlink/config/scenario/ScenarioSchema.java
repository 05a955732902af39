package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** The JSON Schema of scenario files. It covers each key alone; the reader also checks them against one another. */
public final class ScenarioSchema {
    private ScenarioSchema() {}

    public static ObjectNode json() {
        ObjectNode keys = Keys.SCENARIO.schema();
        ObjectNode schema = keys.objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "splitlink scenario")
                .setAll(keys);
        ArrayNode sources = schema.putArray("oneOf");
        NetworkKeys.USER_SOURCES.forEach(
                source -> sources.addObject().putArray("required").add(source));
        return schema;
    }
}
