package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.splitlink.design.OwnRules;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.JsonText;
import org.splitlink.formats.text.Numerals;
import org.splitlink.formats.text.Terminal;

/** The kinds of single values and of lists. */
final class Kinds {
    private static final int OWN_NAME_LENGTH = 100;

    private Kinds() {}

    record Whole(long min, long max) implements Kind {
        @Override
        public JsonNode read(Document value) {
            return JsonText.whole(value.asLong(min, max));
        }

        @Override
        public ObjectNode schema() {
            return Kind.schemaOf("integer").put("minimum", min).put("maximum", max);
        }
    }

    record Real(double min, double max) implements Kind {
        @Override
        public JsonNode read(Document value) {
            double number = value.asDouble();
            if (number < min || number > max) {
                throw value.mustBe("from " + Numerals.format(min) + " to " + Numerals.format(max));
            }
            return DoubleNode.valueOf(number);
        }

        @Override
        public ObjectNode schema() {
            return Kind.schemaOf("number").put("minimum", min).put("maximum", max);
        }
    }

    record Flag() implements Kind {
        @Override
        public JsonNode read(Document value) {
            return BooleanNode.valueOf(value.asBoolean());
        }

        @Override
        public ObjectNode schema() {
            return Kind.schemaOf("boolean");
        }
    }

    /** With {@code orOwn} it also takes {@code own:NAME}, which no schema offers, since a file alone cannot run it. */
    record Choice(List<String> choices, boolean orOwn) implements Kind {
        Choice(List<String> choices) {
            this(choices, false);
        }

        @Override
        public JsonNode read(Document value) {
            if (orOwn && OwnRules.isOwn(value.json().asText())) {
                return new Text(OWN_NAME_LENGTH).read(value);
            }
            return TextNode.valueOf(value.asChoice(choices));
        }

        @Override
        public ObjectNode schema() {
            ObjectNode schema = Kind.schemaOf("string");
            choices.forEach(schema.putArray("enum")::add);
            return schema;
        }
    }

    /** One line of text. */
    record Text(int maxLength) implements Kind {
        @Override
        public JsonNode read(Document value) {
            String text = value.asText();
            if (text.isEmpty() || text.codePointCount(0, text.length()) > maxLength) {
                throw value.mustBe("from 1 to " + maxLength + " characters long");
            }
            if (!Terminal.plain(text).equals(text)
                    || !StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
                throw value.mustBe("free of control characters");
            }
            return TextNode.valueOf(text);
        }

        @Override
        public ObjectNode schema() {
            return Kind.schemaOf("string").put("minLength", 1).put("maxLength", maxLength);
        }
    }

    record ListOf(Kind item, int minItems, int maxItems) implements Kind {
        @Override
        public JsonNode read(Document value) {
            List<Document> items = minItems <= 1 ? value.oneOrMore() : value.items();
            if (items.size() < minItems || items.size() > maxItems) {
                throw value.mustBe("a list of " + (minItems == maxItems ? "" : minItems + " to ") + maxItems);
            }
            ArrayNode list = JsonNodeFactory.instance.arrayNode();
            for (Document each : items) {
                list.add(item.read(each));
            }
            return list;
        }

        @Override
        public ObjectNode schema() {
            return Kind.schemaOf("array")
                    .put("minItems", minItems)
                    .put("maxItems", maxItems)
                    .set("items", item.schema());
        }

        /** The items of a value that {@link #read} accepted or that is left out. */
        static List<Document> itemsOf(Document value) {
            if (value.isNull()) {
                return List.of();
            }
            return value.oneOrMore();
        }
    }

    record ChoiceOrList(Choice choice, ListOf list) implements Kind {
        @Override
        public JsonNode read(Document value) {
            return value.isList() || value.json().isNumber() ? list.read(value) : choice.read(value);
        }

        @Override
        public ObjectNode schema() {
            ObjectNode schema = JsonNodeFactory.instance.objectNode();
            schema.putArray("anyOf").add(choice.schema()).add(list.schema());
            return schema;
        }
    }
}
