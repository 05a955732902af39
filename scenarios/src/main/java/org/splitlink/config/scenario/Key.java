package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.JsonText;

/**
 * One row of the table of keys.
 *
 * @param fallback the default, if it is a constant
 * @param rule the default, if it depends on other keys
 * @param converter makes the setting from the checked value, where {@link Binding} does not know its type
 * @param example in YAML, of a key that has no constant default
 */
record Key(
        String name,
        Kind kind,
        Presence presence,
        @Nullable JsonNode fallback,
        @Nullable UnaryOperator<JsonNode> rule,
        @Nullable Function<JsonNode, Object> converter,
        String example,
        String description) {
    enum Presence {
        /** Filled in when left out. */
        DEFAULTED,
        OPTIONAL,
        REQUIRED
    }

    static Key whole(String name, long fallback, long min, long max, String description) {
        return defaulted(name, new Kinds.Whole(min, max), JsonText.whole(fallback), description);
    }

    static Key real(String name, double fallback, double min, double max, String description) {
        return defaulted(name, new Kinds.Real(min, max), DoubleNode.valueOf(fallback), description);
    }

    static Key flag(String name, boolean fallback, String description) {
        return defaulted(name, new Kinds.Flag(), BooleanNode.valueOf(fallback), description);
    }

    static Key choice(String name, String fallback, List<String> choices, String description) {
        return defaulted(name, new Kinds.Choice(choices), TextNode.valueOf(fallback), description);
    }

    /** A choice that may also name a calling program's rule. */
    static Key rule(String name, String fallback, List<String> choices, String description) {
        return defaulted(name, new Kinds.Choice(choices, true), TextNode.valueOf(fallback), description);
    }

    static Key section(String name, String description, Key... keys) {
        return new Key(name, new Section(keys), Presence.DEFAULTED, null, null, null, "", description);
    }

    static Key optional(String name, Kind kind, String example, String description) {
        return new Key(name, kind, Presence.OPTIONAL, null, null, null, example, description);
    }

    static Key required(String name, Kind kind, String description) {
        return new Key(name, kind, Presence.REQUIRED, null, null, null, "", description);
    }

    static Key defaulted(String name, Kind kind, JsonNode fallback, String description) {
        return new Key(name, kind, Presence.DEFAULTED, fallback, null, null, "", description);
    }

    /**
     * With a default that {@code rule} works out from the whole scenario's checked values, those of earlier such keys
     * included. It holds for the whole run, because a result's scenario must give the same run again.
     */
    static Key dependent(String name, Kind kind, UnaryOperator<JsonNode> rule, String example, String description) {
        return new Key(name, kind, Presence.DEFAULTED, null, rule, null, example, description);
    }

    Key as(Function<JsonNode, Object> newConverter) {
        return new Key(name, kind, presence, fallback, rule, newConverter, example, description);
    }

    /** Of a defaulted key in this scenario. That of a section is empty. */
    JsonNode defaultIn(JsonNode scenario) {
        if (rule != null) {
            return rule.apply(scenario);
        }
        return fallback == null ? JsonNodeFactory.instance.objectNode() : fallback;
    }

    /** Null for an optional key that is left out. JSON's null keeps the place of a dependent default. */
    @Nullable
    JsonNode read(Document value) {
        if (presence == Presence.OPTIONAL && value.isNull()) {
            return null;
        }
        if (rule != null && !value.isPresent()) {
            return NullNode.getInstance();
        }
        return fallback != null && !value.isPresent() ? fallback : kind.read(value);
    }

    ObjectNode schema() {
        ObjectNode schema = kind.schema().put("description", description);
        return fallback == null ? schema : schema.set("default", fallback);
    }
}
