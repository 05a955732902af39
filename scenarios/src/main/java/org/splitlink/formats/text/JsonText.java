package org.splitlink.formats.text;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** JSON on one line, without the start-up cost of the ObjectMapper behind {@code JsonNode.toString()}. */
public final class JsonText {
    private JsonText() {}

    public static String of(JsonNode json) {
        List<String> parts = new ArrayList<>();
        if (json.isArray()) {
            for (JsonNode item : json) {
                parts.add(of(item));
            }
            return "[" + String.join(", ", parts) + "]";
        }
        if (json.isObject()) {
            for (Map.Entry<String, JsonNode> field : json.properties()) {
                parts.add(quoted(field.getKey()) + ": " + of(field.getValue()));
            }
            return "{" + String.join(", ", parts) + "}";
        }
        if (json.isTextual()) {
            return quoted(json.asText());
        }
        return json.isDouble() ? Numerals.format(json.doubleValue()) : json.asText();
    }

    /** The node that a parser makes of this number, so that trees compare equal after being saved. */
    public static JsonNode whole(long value) {
        return value == (int) value ? IntNode.valueOf((int) value) : LongNode.valueOf(value);
    }

    private static String quoted(String text) {
        return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
