package org.splitlink.config.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.formats.text.Document;

/** A value for one key of the scenario. It remembers where it was written, for the message if it is refused. */
public record Setting(String key, Document value) {
    /** Keys match in any letter case, and {@code users[0]} is {@code users.0}. */
    static String normalised(String key) {
        return key.strip().toLowerCase(Locale.ROOT).replace("]", "").replace('[', '.');
    }

    /** The entries of a mapping, with mappings inside it opened into dotted keys unless {@code whole} holds for them. */
    static List<Setting> flatten(Document mapping, Predicate<Document> whole) {
        Map<String, Setting> settings = new LinkedHashMap<>();
        for (String written : mapping.keys()) {
            String key = normalised(written);
            Document value = mapping.get(written);
            List<Setting> found = value.isMapping() && !value.keys().isEmpty() && !whole.test(value)
                    ? flatten(value, whole).stream()
                            .map(inner -> new Setting(key + "." + inner.key, inner.value))
                            .toList()
                    : List.of(new Setting(key, value));
            for (Setting setting : found) {
                if (settings.put(setting.key, setting) != null) {
                    throw setting.value.error("is given twice");
                }
            }
        }
        return List.copyOf(settings.values());
    }

    public boolean namesFile() {
        return key.endsWith("_file");
    }

    public ScenarioSource applyTo(ScenarioSource source) {
        return source.with(key, value);
    }

    /** Whether this setting would undo one of that key, if it came later. */
    boolean replaces(String otherKey) {
        return (otherKey + ".").startsWith(key + ".");
    }
}
