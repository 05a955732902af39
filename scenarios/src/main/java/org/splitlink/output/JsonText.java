package org.splitlink.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/**
 * A JSON tree as text, without the start-up cost of an ObjectMapper. Numbers have the fewest digits that read back
 * exactly, on any JDK, and one that is not finite becomes null.
 */
public final class JsonText {
    private final StringBuilder text = new StringBuilder();
    private final boolean indented;

    private JsonText(boolean indented) {
        this.indented = indented;
    }

    /** One line. */
    public static String compact(JsonNode tree) {
        JsonText writer = new JsonText(false);
        writer.value(tree, 0);
        return writer.text.toString();
    }

    /** A line for each field, with a list of plain values on one line, and a line break at the end. */
    public static String indented(JsonNode tree) {
        JsonText writer = new JsonText(true);
        writer.value(tree, 0);
        return writer.text.append('\n').toString();
    }

    /** The text of a number, a string or a truth value. Empty for null and for a number that is not finite. */
    public static String plain(JsonNode value) {
        if (value.isFloatingPointNumber()) {
            return Double.isFinite(value.doubleValue()) ? NumberOutput.toString(value.doubleValue(), true) : "";
        }
        return value.isNull() ? "" : value.asText();
    }

    private void value(JsonNode node, int depth) {
        if (node.isObject()) {
            object(node, depth);
        } else if (node.isArray()) {
            array(node, depth);
        } else if (node.isTextual()) {
            string(node.textValue());
        } else {
            String plain = plain(node);
            text.append(plain.isEmpty() ? "null" : plain);
        }
    }

    private void object(JsonNode node, int depth) {
        text.append('{');
        String separator = "";
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            text.append(separator);
            newLine(depth + 1);
            string(field.getKey());
            text.append(indented ? ": " : ":");
            value(field.getValue(), depth + 1);
            separator = ",";
        }
        if (!node.isEmpty()) {
            newLine(depth);
        }
        text.append('}');
    }

    private void array(JsonNode node, int depth) {
        boolean nested = node.path(0).isContainerNode();
        text.append('[');
        for (int index = 0; index < node.size(); index++) {
            if (index > 0) {
                text.append(indented && !nested ? ", " : ",");
            }
            if (nested) {
                newLine(depth + 1);
            }
            value(node.get(index), depth + 1);
        }
        if (nested) {
            newLine(depth);
        }
        text.append(']');
    }

    private void string(String value) {
        text.append('"');
        JsonStringEncoder.getInstance().quoteAsString(value, text);
        text.append('"');
    }

    private void newLine(int depth) {
        if (indented) {
            text.append('\n').append("  ".repeat(depth));
        }
    }
}
