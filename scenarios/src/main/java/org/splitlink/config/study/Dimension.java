package org.splitlink.config.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A varied key with its values, or the study's variants with their names. */
public record Dimension(String name, List<JsonNode> values) {
    /** The name of the dimension, and of the column, that holds the variants. */
    public static final String VARIANT = "variant";

    public Dimension {
        values = List.copyOf(values);
    }

    public int size() {
        return values.size();
    }

    public boolean isNumeric() {
        return values.stream().allMatch(JsonNode::isNumber);
    }

    /** A value as a user would write it. */
    public String label(int index) {
        return label(values.get(index));
    }

    public List<String> labels() {
        return values.stream().map(Dimension::label).toList();
    }

    static String label(JsonNode value) {
        if (value.isNumber()) {
            return value.decimalValue().stripTrailingZeros().toPlainString();
        }
        return value.isTextual() ? value.textValue() : value.toString();
    }

    /** A value with enough context to stand alone: "power.downlink_dbm = 20", or a variant's name. */
    public String describe(int index) {
        return name.equals(VARIANT) ? label(index) : name + " = " + label(index);
    }
}
