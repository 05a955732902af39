package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Predicate;
import org.splitlink.formats.text.Document;

/** A value of the first kind if it passes a test of its form, and otherwise of the second. */
record Either(Predicate<Document> isFirst, Kind first, Kind second) implements Kind {
    @Override
    public JsonNode read(Document value) {
        return (isFirst.test(value) ? first : second).read(value);
    }

    @Override
    public ObjectNode schema() {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        schema.putArray("anyOf").add(first.schema()).add(second.schema());
        return schema;
    }
}
