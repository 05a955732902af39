package org.splitlink.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.JsonText;
import org.splitlink.formats.text.Place;
import org.splitlink.report.files.Provenance;

/**
 * The content of a scenario file. Immutable and thread-safe. Its keys and values are checked by {@link Simulator#of},
 * so they may be set in any order.
 */
public final class Scenario {
    private final ScenarioSource source;

    private final List<String> warnings;

    private Scenario(ScenarioSource source, List<String> warnings) {
        this.source = source;
        this.warnings = warnings;
    }

    /** Every key at its default, and no users yet. */
    public static Scenario empty() {
        return parse("{}");
    }

    /** Reads a YAML or JSON scenario, or the one inside a result.json. File names are relative to it. */
    public static Scenario read(Path file) {
        List<String> warnings = new ArrayList<>();
        ScenarioSource source = InvalidInputException.translating(
                () -> ScenarioSource.read(file, result -> Provenance.of(result).warn(warnings::add)));
        return new Scenario(source, List.copyOf(warnings));
    }

    /** Reads YAML or JSON text. File names are relative to the working directory. */
    public static Scenario parse(String text) {
        return new Scenario(
                InvalidInputException.translating(() -> ScenarioSource.parse(text, Path.of(""))), List.of());
    }

    /** Reads JSON that a program made, so that messages name no line. File names are relative to {@code folder}. */
    public static Scenario fromJson(String json, Path folder) {
        return new Scenario(ScenarioSource.of(unlined("scenario", json), folder), List.of());
    }

    static Document unlined(String name, String json) {
        return InvalidInputException.translating(
                () -> Document.of(Document.parse(name, json).json(), new Place(name, 0)));
    }

    /**
     * A copy with one key changed.
     *
     * @param key dotted, as in {@code power.downlink_dbm} or {@code users.0.pilot}
     * @param value a number, string, boolean or path, or a collection, array or map of those. Null removes the key
     */
    public Scenario with(String key, @Nullable Object value) {
        return new Scenario(InvalidInputException.translating(() -> source.with(key, json(key, value))), warnings);
    }

    /** A copy with a setting of the command line's {@code --set}, such as {@code power.downlink_dbm=30}. */
    public Scenario withSetting(String setting) {
        return new Scenario(InvalidInputException.translating(() -> source.withSetting(setting)), warnings);
    }

    /** A copy with one more user, given by its mean gain and the angles of its scattering clusters. */
    public Scenario withUser(String name, double gainDb, double... clusterAnglesDeg) {
        return withLastUser(Map.of("name", name, "gain_db", gainDb, "cluster_angles_deg", clusterAnglesDeg));
    }

    /** A copy with one more user, whose gain and clusters are drawn from its position. */
    public Scenario withUserAt(String name, double xM, double yM) {
        return withLastUser(Map.of("name", name, "x_m", xM, "y_m", yM));
    }

    /** The keys that were given, as JSON. */
    @Override
    public String toString() {
        return JsonText.of(source.tree());
    }

    ScenarioSource source() {
        return source;
    }

    /** About the result.json that it came from. */
    List<String> warnings() {
        return warnings;
    }

    private Scenario withLastUser(Map<String, Object> user) {
        int index = 0;
        while (source.has("users." + index)) {
            index++;
        }
        return with("users." + index, new TreeMap<>(user));
    }

    private static JsonNode json(String key, @Nullable Object value) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value == null) {
            return nodes.nullNode();
        }
        if (value instanceof Boolean truth) {
            return nodes.booleanNode(truth);
        }
        if (value instanceof CharSequence || value instanceof Path) {
            return nodes.textNode(value.toString());
        }
        if (value instanceof Number number) {
            return number(key, number);
        }
        if (value instanceof Map<?, ?> map) {
            ObjectNode mapping = nodes.objectNode();
            map.forEach((name, field) -> mapping.set(String.valueOf(name), json(key, field)));
            return mapping;
        }
        Object items = value instanceof Collection<?> collection ? collection.toArray() : value;
        if (!items.getClass().isArray()) {
            throw new InvalidInputException(key + " cannot be set to a "
                    + value.getClass().getName() + "; give a number, string, boolean, path, collection, array or map");
        }
        ArrayNode list = nodes.arrayNode();
        for (int index = 0; index < Array.getLength(items); index++) {
            list.add(json(key, Array.get(items, index)));
        }
        return list;
    }

    /** By its digits, so that a long seed keeps them all and 0.1f is 0.1. */
    private static JsonNode number(String key, Number number) {
        try {
            return JsonNodeFactory.instance.numberNode(new BigDecimal(number.toString()));
        } catch (NumberFormatException notFinite) {
            throw new InvalidInputException(key + " cannot be set to " + number + ", which is not a finite number");
        }
    }
}
