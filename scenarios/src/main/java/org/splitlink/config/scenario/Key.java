package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.JsonText;

/**
 * One row of the table of keys.
 *
 * @param fallback the default, if there is one
 * @param example in YAML, of a key that has no default
 */
record Key(
        String name, Kind kind, Presence presence, @Nullable JsonNode fallback, String example, String description) {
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

    static Key section(String name, String description, Key... keys) {
        return new Key(name, new Section(keys), Presence.DEFAULTED, null, "", description);
    }

    static Key optional(String name, Kind kind, String example, String description) {
        return new Key(name, kind, Presence.OPTIONAL, null, example, description);
    }

    static Key required(String name, Kind kind, String description) {
        return new Key(name, kind, Presence.REQUIRED, null, "", description);
    }

    static Key defaulted(String name, Kind kind, JsonNode fallback, String description) {
        return new Key(name, kind, Presence.DEFAULTED, fallback, "", description);
    }

    /** Null for an optional key that is left out. */
    @Nullable
    JsonNode read(Document value) {
        if (presence == Presence.OPTIONAL && value.isNull()) {
            return null;
        }
        return fallback != null && !value.isPresent() ? fallback : kind.read(value);
    }

    ObjectNode schema() {
        ObjectNode schema = kind.schema().put("description", description);
        return fallback == null ? schema : schema.set("default", fallback);
    }
}
