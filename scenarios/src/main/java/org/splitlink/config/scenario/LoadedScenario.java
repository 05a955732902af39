package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.splitlink.design.Designer;
import org.splitlink.design.OwnRules;
import org.splitlink.formats.text.JsonText;
import org.splitlink.formats.text.Terminal;
import org.splitlink.network.settings.Scenario;

/**
 * A checked scenario, with what is needed to save it and run it again.
 *
 * @param complete every default filled in and a {@code users_file} inlined
 * @param files the imports that {@code complete} names, to be saved beside it
 * @param name the file's name without its extension
 * @param inputs the files on this machine that it was read from
 * @param own the calling program's rules
 */
public record LoadedScenario(
        Scenario scenario,
        ObjectNode complete,
        Map<String, byte[]> files,
        List<String> warnings,
        String name,
        List<Path> inputs,
        OwnRules own) {
    public LoadedScenario {
        files = Collections.unmodifiableMap(new TreeMap<>(files));
        warnings = List.copyOf(warnings);
        inputs = List.copyOf(inputs);
    }

    public LoadedScenario with(OwnRules rules) {
        return new LoadedScenario(scenario, complete, files, warnings, name, inputs, rules);
    }

    LoadedScenario with(String key, String value) {
        return new LoadedScenario(scenario, complete().put(key, value), files, warnings, name, inputs, own);
    }

    /** A new one, which knows the calling program's rules. */
    public Designer designer() {
        return new Designer(own);
    }

    /** The keys whose rules are the calling program's, at some time of the run. */
    public List<String> ownKeys() {
        return own.equals(OwnRules.NONE)
                ? List.of()
                : scenario.setups()
                        .flatMap(setup -> own.keys(setup.scheme()).stream())
                        .distinct()
                        .toList();
    }

    /** A copy that the caller may change. */
    @Override
    public ObjectNode complete() {
        return complete.deepCopy();
    }

    /**
     * One line for each key at which two complete scenarios differ: {@code power.downlink_dbm was 20 and is 30}. A key
     * that one lacks, because its version did not have it, counts as its default.
     */
    public static List<String> differences(JsonNode earlier, JsonNode later) {
        List<String> differences = new ArrayList<>();
        compare("", Defaults.filledIn(earlier), Defaults.filledIn(later), differences);
        return differences;
    }

    private static void compare(String key, JsonNode earlier, JsonNode later, List<String> differences) {
        if (earlier.isObject() && later.isObject()) {
            Set<String> names = new LinkedHashSet<>();
            earlier.fieldNames().forEachRemaining(names::add);
            later.fieldNames().forEachRemaining(names::add);
            for (String name : names) {
                compare(key.isEmpty() ? name : key + "." + name, earlier.path(name), later.path(name), differences);
            }
        } else if (earlier.isArray() && later.isArray() && earlier.size() == later.size()) {
            for (int i = 0; i < earlier.size(); i++) {
                compare(key + "[" + i + "]", earlier.get(i), later.get(i), differences);
            }
        } else if (!JsonText.of(earlier).equals(JsonText.of(later))) {
            differences.add(Terminal.plain(key + " was " + shown(earlier) + " and is " + shown(later)));
        }
    }

    private static String shown(JsonNode value) {
        if (value.isMissingNode()) {
            return "left out";
        }
        if (value.isContainerNode()) {
            return value.isArray() ? "a list of " + value.size() : "given";
        }
        return JsonText.of(value);
    }
}
