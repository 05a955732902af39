package org.splitlink.formats.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Between JSON, as text or as Jackson's nodes, and the tree behind a document. */
final class JsonTree {
    /** The fields of results that grow with the epochs of a run or the rows of a sweep. */
    private static final List<String> TABLES =
            List.of("epochs", "streams", "series", "delays", "results", "summary", "differences");

    private final String source;
    private final JsonParser parser;
    private final boolean settingsOnly;
    private final TreeBudget budget = new TreeBudget();

    private JsonTree(String source, JsonParser parser, boolean settingsOnly) {
        this.settingsOnly = settingsOnly;
        this.source = source;
        this.parser = parser;
    }

    static Node parse(String source, String text, boolean settingsOnly) {
        try (JsonParser parser = factory().createParser(text)) {
            return new JsonTree(source, parser, settingsOnly).onlyValue();
        } catch (IOException impossibleForText) {
            throw new UncheckedIOException(impossibleForText);
        }
    }

    /** Passes over a result's tables without holding them, so the heap does not limit the file. */
    static Node streamSettings(String source, InputStream in) throws IOException {
        try (JsonParser parser = factory().createParser(in)) {
            return new JsonTree(source, parser, true).onlyValue();
        }
    }

    /** In any encoding of Unicode: the zero bytes and the byte-order mark are passed over. */
    static boolean startsAnObject(byte[] head) {
        for (byte next : head) {
            if (next > ' ') {
                return next == '{';
            }
        }
        return false;
    }

    private static JsonFactory factory() {
        return JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
    }

    private Node onlyValue() throws IOException {
        try {
            if (parser.nextToken() == null) {
                return new Node.Absent(new Place(source, 0));
            }
            Node root = node(0);
            if (parser.nextToken() != null) {
                throw here().error("goes on after the end of its JSON value");
            }
            return root;
        } catch (JsonProcessingException malformed) {
            String cause = malformed.getOriginalMessage().replaceAll(" \\((start marker|for \\w+ starting) at .*", "");
            throw new Place(source, parser.currentLocation().getLineNr()).error("is not valid JSON: " + cause);
        }
    }

    private Node node(int depth) throws IOException {
        Place place = here();
        budget.spend(place, depth, 1);
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(depth + 1));
            }
            return new Node.Sequence(place, items);
        }
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            Map<String, Node> fields = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = Spelling.trim(parser.currentName());
                Place keyPlace = here();
                parser.nextToken();
                if (depth == 0 && settingsOnly && TABLES.contains(key)) {
                    parser.skipChildren();
                    TreeBudget.putOnce(fields, key, new Node.Scalar(keyPlace, "", true));
                    continue;
                }
                TreeBudget.putOnce(fields, key, node(depth + 1).at(keyPlace));
            }
            return new Node.Mapping(place, fields);
        }
        return new Node.Scalar(place, parser.getText(), parser.hasToken(JsonToken.VALUE_STRING));
    }

    private Place here() {
        return new Place(source, parser.currentTokenLocation().getLineNr());
    }

    static Node from(JsonNode json, Place place) {
        if (json.isArray()) {
            List<Node> items = new ArrayList<>();
            for (JsonNode item : json) {
                items.add(from(item, place));
            }
            return new Node.Sequence(place, items);
        }
        if (json.isObject()) {
            Map<String, Node> fields = new LinkedHashMap<>();
            for (Map.Entry<String, JsonNode> field : json.properties()) {
                fields.put(field.getKey(), from(field.getValue(), place));
            }
            return new Node.Mapping(place, fields);
        }
        String text = json.isDouble() ? Numerals.format(json.doubleValue()) : json.asText();
        return new Node.Scalar(place, text, json.isTextual());
    }

    static JsonNode toJson(Node node) {
        JsonNodeFactory json = JsonNodeFactory.instance;
        if (node instanceof Node.Sequence sequence) {
            ArrayNode array = json.arrayNode();
            for (Node item : sequence.items()) {
                array.add(toJson(item));
            }
            return array;
        }
        if (node instanceof Node.Mapping mapping) {
            ObjectNode object = json.objectNode();
            for (Map.Entry<String, Node> field : mapping.fields().entrySet()) {
                object.set(field.getKey(), toJson(field.getValue()));
            }
            return object;
        }
        if (!(node instanceof Node.Scalar scalar) || scalar.isNull()) {
            return json.nullNode();
        }
        String text = scalar.text();
        if (scalar.quoted()) {
            return json.textNode(text);
        }
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return json.booleanNode(text.equalsIgnoreCase("true"));
        }
        BigDecimal number = Numerals.parse(text, Numerals.Mark.POINT).orElse(null);
        if (number == null || Double.isInfinite(number.doubleValue())) {
            return json.textNode(text);
        }
        try {
            return JsonText.whole(number.longValueExact());
        } catch (ArithmeticException notWhole) {
            return json.numberNode(number.doubleValue());
        }
    }
}
