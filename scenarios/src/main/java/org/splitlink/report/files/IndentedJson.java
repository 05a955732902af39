package org.splitlink.report.files;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.splitlink.formats.text.AtomicFile;
import org.splitlink.formats.text.JsonText;

/**
 * JSON with a line for each field and each list of plain values, without the start-up cost of an ObjectMapper.
 * Numbers have the fewest digits that read back exactly, on any JDK, and one that is not finite becomes null.
 */
public final class IndentedJson {
    private static final int PIECE = 1 << 14;

    private final StringBuilder text = new StringBuilder();
    private final Writer out;

    private IndentedJson(Writer out) {
        this.out = out;
    }

    public static String of(JsonNode tree) {
        StringWriter text = new StringWriter();
        try {
            new IndentedJson(text).document(tree);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** Replaces a file atomically. */
    public static void write(Path file, JsonNode tree) {
        AtomicFile.write(file, out -> write(out, tree));
    }

    static void write(OutputStream out, JsonNode tree) throws IOException {
        new IndentedJson(new OutputStreamWriter(out, StandardCharsets.UTF_8)).document(tree);
    }

    private void document(JsonNode tree) throws IOException {
        value(tree, 0);
        out.append(text.append('\n')).flush();
    }

    private void value(JsonNode node, int depth) throws IOException {
        if (node.isObject()) {
            object(node, depth);
        } else if (node.isArray()) {
            array(node, depth);
        } else if (node.isFloatingPointNumber()) {
            text.append(Double.isFinite(node.doubleValue()) ? NumberOutput.toString(node.doubleValue(), true) : "null");
        } else {
            text.append(node.isTextual() ? JsonText.of(node) : node.asText());
        }
        if (text.length() > PIECE) {
            out.append(text);
            text.setLength(0);
        }
    }

    private void object(JsonNode node, int depth) throws IOException {
        text.append('{');
        String separator = "";
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            text.append(separator);
            newLine(depth + 1);
            text.append(JsonText.of(TextNode.valueOf(field.getKey()))).append(": ");
            value(field.getValue(), depth + 1);
            separator = ",";
        }
        if (!node.isEmpty()) {
            newLine(depth);
        }
        text.append('}');
    }

    private void array(JsonNode node, int depth) throws IOException {
        boolean nested = node.path(0).isContainerNode();
        text.append('[');
        for (int index = 0; index < node.size(); index++) {
            if (index > 0) {
                text.append(nested ? "," : ", ");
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

    private void newLine(int depth) {
        text.append('\n').append("  ".repeat(depth));
    }
}
