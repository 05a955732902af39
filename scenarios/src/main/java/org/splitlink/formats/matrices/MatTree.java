package org.splitlink.formats.matrices;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lays out a JSON value as MATLAB's {@code jsondecode} would: an object is a struct, a list of numbers a column, a
 * list of such lists a matrix, a list of like objects a struct array, and any other list a cell array. Null is NaN.
 */
final class MatTree {
    private static final int LONGEST_NAME = 63;
    private static final long LARGEST_EXACT_DOUBLE = 1L << 53;

    private final MatElementWriter elements;

    MatTree(MatElementWriter elements) {
        this.elements = elements;
    }

    /** Writes a variable. A struct array goes one struct at a time, after a pass that finds its size. */
    void write(String name, JsonNode value, OutputStream out) throws IOException {
        if (!isStructArray(value)) {
            add(name, value);
            elements.drainTo(out);
            return;
        }
        DataOutputStream counter = new DataOutputStream(OutputStream.nullOutputStream());
        writeFields(value, counter);
        int start = elements.begin(name, MatElementWriter.STRUCT_CLASS, value.size(), 1);
        elements.fieldNames(identifiers(keys(value.get(0))));
        elements.end(start, counter.size());
        elements.drainTo(out);
        writeFields(value, out);
    }

    private static boolean isStructArray(JsonNode value) {
        if (!value.isArray() || value.isEmpty()) {
            return false;
        }
        List<String> keys = keys(value.get(0));
        for (JsonNode item : value) {
            if (!item.isObject() || !keys(item).equals(keys)) {
                return false;
            }
        }
        return true;
    }

    private void writeFields(JsonNode objects, OutputStream out) throws IOException {
        for (JsonNode object : objects) {
            for (JsonNode field : object) {
                add("", field);
            }
            elements.drainTo(out);
        }
    }

    /** @param name empty inside a struct or a cell array */
    void add(String name, JsonNode value) {
        if (value.isObject()) {
            structs(name, List.of(value));
        } else if (value.isArray()) {
            list(name, value);
        } else if (value.isTextual()) {
            text(name, value.textValue());
        } else if (value.isBoolean()) {
            logicals(name, List.of(value));
        } else {
            numbers(name, List.of(value), 1, 1);
        }
    }

    private void list(String name, JsonNode list) {
        List<JsonNode> items = new ArrayList<>(list.size());
        boolean logical = true;
        boolean matrix = true;
        for (JsonNode item : list) {
            items.add(item);
            logical &= item.isBoolean();
            matrix = matrix && item.isArray() && item.size() == list.get(0).size() && isNumeric(item);
        }
        if (isNumeric(list)) {
            numbers(name, items, items.size(), items.isEmpty() ? 0 : 1);
        } else if (logical) {
            logicals(name, items);
        } else if (matrix) {
            List<JsonNode> byColumn = new ArrayList<>();
            for (int column = 0; column < list.get(0).size(); column++) {
                for (JsonNode row : items) {
                    byColumn.add(row.get(column));
                }
            }
            numbers(name, byColumn, items.size(), list.get(0).size());
        } else if (isStructArray(list)) {
            structs(name, items);
        } else {
            int start = elements.begin(name, MatElementWriter.CELL_CLASS, items.size(), 1);
            for (JsonNode item : items) {
                add("", item);
            }
            elements.end(start, 0);
        }
    }

    /** Doubles, unless that would round whole numbers such as a large seed. */
    private void numbers(String name, List<JsonNode> values, int rows, int columns) {
        boolean whole = true;
        boolean huge = false;
        for (JsonNode value : values) {
            whole &= value.isIntegralNumber();
            huge |= Math.abs(value.doubleValue()) >= LARGEST_EXACT_DOUBLE;
        }
        boolean asLongs = whole && huge;
        int start = elements.begin(
                name, asLongs ? MatElementWriter.INT64_CLASS : MatElementWriter.DOUBLE_CLASS, rows, columns);
        ByteBuffer data =
                elements.element(asLongs ? MatElementWriter.INT64 : MatElementWriter.DOUBLE, 8 * values.size());
        for (JsonNode value : values) {
            if (asLongs) {
                data.putLong(value.longValue());
            } else {
                data.putDouble(value.isNumber() ? value.doubleValue() : Double.NaN);
            }
        }
        elements.end(start, 0);
    }

    private void logicals(String name, List<JsonNode> values) {
        int start = elements.begin(name, MatElementWriter.LOGICAL_CLASS, values.size(), 1);
        ByteBuffer data = elements.element(MatElementWriter.UINT8, values.size());
        for (JsonNode value : values) {
            data.put((byte) (value.booleanValue() ? 1 : 0));
        }
        elements.end(start, 0);
    }

    /** MATLAB and SciPy disagree on the length of a surrogate pair, so such a character is escaped as in JSON. */
    private void text(String name, String value) {
        StringBuilder text = new StringBuilder(value.length());
        for (int index = 0; index < value.length(); index++) {
            char unit = value.charAt(index);
            if (Character.isSurrogate(unit)) {
                text.append("\\u").append(Integer.toHexString(unit));
            } else {
                text.append(unit);
            }
        }
        int start = elements.begin(name, MatElementWriter.CHAR_CLASS, text.isEmpty() ? 0 : 1, text.length());
        elements.element(MatElementWriter.UTF16, 2 * text.length())
                .asCharBuffer()
                .put(text.toString());
        elements.end(start, 0);
    }

    private void structs(String name, List<JsonNode> objects) {
        int start = elements.begin(name, MatElementWriter.STRUCT_CLASS, objects.size(), 1);
        elements.fieldNames(identifiers(keys(objects.get(0))));
        for (JsonNode object : objects) {
            for (JsonNode field : object) {
                add("", field);
            }
        }
        elements.end(start, 0);
    }

    /** Distinct MATLAB names for these keys: {@code power.downlink_dbm} becomes {@code power_downlink_dbm}. */
    static List<String> identifiers(Collection<String> keys) {
        Set<String> names = new LinkedHashSet<>();
        for (String key : keys) {
            StringBuilder name = new StringBuilder(key.isEmpty() || !isLetter(key.charAt(0)) ? "x" : "");
            for (int index = 0; index < key.length() && name.length() < LONGEST_NAME; index++) {
                char character = key.charAt(index);
                name.append(isLetter(character) || (character >= '0' && character <= '9') ? character : '_');
            }
            String unique = name.toString();
            for (int copy = 2; !names.add(unique); copy++) {
                String suffix = "_" + copy;
                unique = name.substring(0, Math.min(name.length(), LONGEST_NAME - suffix.length())) + suffix;
            }
        }
        return List.copyOf(names);
    }

    private static boolean isLetter(char character) {
        return character < 128 && Character.isLetter(character);
    }

    private static boolean isNumeric(JsonNode list) {
        for (JsonNode item : list) {
            if (!item.isNumber() && !item.isNull()) {
                return false;
            }
        }
        return true;
    }

    static List<String> keys(JsonNode object) {
        List<String> keys = new ArrayList<>(object.size());
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            keys.add(field.getKey());
        }
        return keys;
    }
}
