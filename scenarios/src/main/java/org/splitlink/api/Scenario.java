package org.splitlink.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.formats.text.JsonText;

/**
 * The content of a scenario file. Immutable and thread-safe. Its keys and values are checked by {@link Simulator#of},
 * so they may be set in any order.
 */
public final class Scenario {
    private final ScenarioSource source;

    private Scenario(ScenarioSource source) {
        this.source = source;
    }

    /** Every key at its default, and no users yet. */
    public static Scenario empty() {
        return parse("{}");
    }

    /** Reads a YAML or JSON scenario, or the one inside a result.json. File names are relative to it. */
    public static Scenario read(Path file) {
        return new Scenario(InvalidInputException.translating(() -> ScenarioSource.read(file)));
    }

    /** Reads YAML or JSON text. File names are relative to the working directory. */
    public static Scenario parse(String text) {
        return new Scenario(InvalidInputException.translating(() -> ScenarioSource.parse(text, Path.of(""))));
    }

    /**
     * A copy with one key changed.
     *
     * @param key dotted, as in {@code power.downlink_dbm} or {@code users.0.pilot}
     * @param value a number, string, boolean or path, or a collection, array or map of those. Null removes the key
     */
    public Scenario with(String key, @Nullable Object value) {
        return new Scenario(InvalidInputException.translating(() -> source.with(key, json(key, value))));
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

    LoadedScenario load() {
        return InvalidInputException.translating(source::load);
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
