package org.splitlink.formats.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Writes JSON, without the start-up cost of the ObjectMapper behind {@code JsonNode.toString()}. Numbers have the
 * fewest digits that read back exactly, on any JDK, and one that is not finite becomes null.
 */
public final class JsonText {
    private static final JsonFactory FACTORY = new JsonFactory().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

    private record Streamed(int size, IntFunction<JsonNode> item) {}

    private final JsonGenerator json;
    private final Lines lines = new Lines();

    private JsonText(JsonGenerator json) {
        this.json = json.setPrettyPrinter(lines);
    }

    /** On one line, and whole numbers without ".0". Stored work is identified by this text, so it must not change. */
    public static String of(JsonNode tree) {
        return text(tree, false);
    }

    /** With a line for each field and each list of plain values. */
    public static String indented(JsonNode tree) {
        return text(tree, true);
    }

    /** Replaces a file atomically, with the text of {@link #indented}. */
    public static void write(Path file, JsonNode tree) {
        AtomicFile.write(file, out -> write(out, tree));
    }

    public static void write(OutputStream out, JsonNode tree) throws IOException {
        write(new OutputStreamWriter(out, StandardCharsets.UTF_8), tree, true);
    }

    /** A list for this writer alone, whose items are made as they are written, each on one line. */
    public static JsonNode streamed(int size, IntFunction<JsonNode> item) {
        return new POJONode(new Streamed(size, item));
    }

    /** The node that a parser makes of this number, so that trees compare equal after being saved. */
    public static JsonNode whole(long value) {
        return value == (int) value ? IntNode.valueOf((int) value) : LongNode.valueOf(value);
    }

    private static String text(JsonNode tree, boolean indented) {
        StringWriter text = new StringWriter();
        try {
            write(text, tree, indented);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void write(Writer out, JsonNode tree, boolean indented) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            new JsonText(json).value(tree, indented);
            json.writeRaw(indented ? "\n" : "");
        }
    }

    private void value(JsonNode node, boolean indented) throws IOException {
        if (node.isObject()) {
            json.writeStartObject();
            lines.open.push(indented);
            for (Map.Entry<String, JsonNode> field : node.properties()) {
                json.writeFieldName(field.getKey());
                value(field.getValue(), indented);
            }
            json.writeEndObject();
        } else if (node.isArray()) {
            list(node.size(), node::get, indented && node.path(0).isContainerNode(), indented);
        } else if (node instanceof POJONode held && held.getPojo() instanceof Streamed streamed) {
            list(streamed.size, streamed.item, indented, false);
        } else if (node.isTextual()) {
            json.writeString(node.textValue());
        } else if (node.isFloatingPointNumber() && Double.isFinite(node.doubleValue())) {
            double number = node.doubleValue();
            json.writeNumber(indented ? NumberOutput.toString(number, true) : Numerals.format(number));
        } else if (node.isIntegralNumber() || node.isBoolean()) {
            json.writeRawValue(node.asText());
        } else {
            json.writeNull();
        }
    }

    private void list(int size, IntFunction<JsonNode> item, boolean lineEach, boolean indented) throws IOException {
        json.writeStartArray();
        lines.open.push(lineEach);
        for (int index = 0; index < size; index++) {
            value(item.apply(index), indented);
        }
        json.writeEndArray();
    }

    @SuppressWarnings("serial")
    private static final class Lines extends MinimalPrettyPrinter {
        /** For each open object or list, whether its entries have a line each. */
        private final Deque<Boolean> open = new ArrayDeque<>();

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            json.writeRaw(open.element() ? newLine() : "");
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            beforeObjectEntries(json);
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            json.writeRaw(open.element() ? newLine() : " ");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            writeObjectEntrySeparator(json);
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            json.writeRaw(open.pop() && entries > 0 ? newLine() + "}" : "}");
        }

        @Override
        public void writeEndArray(JsonGenerator json, int entries) throws IOException {
            json.writeRaw(open.pop() && entries > 0 ? newLine() + "]" : "]");
        }

        private String newLine() {
            return "\n" + "  ".repeat(open.size());
        }
    }
}
