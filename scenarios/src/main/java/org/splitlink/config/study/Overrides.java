package org.splitlink.config.study;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Place;
import org.splitlink.formats.text.Spelling;
import org.splitlink.formats.text.Terminal;

/** The {@code --set} options of a sweep. A key of the study changes the study, and any other key its scenario. */
final class Overrides {
    private static final String VARY = "vary.";
    private static final String SCENARIO = "scenario.";

    private final List<Setting> ofStudy = new ArrayList<>();
    private final List<Setting> ofVary = new ArrayList<>();
    /** Each with its text, which the scenario checks in its own way. */
    private final Map<Setting, String> ofScenario = new LinkedHashMap<>();

    private Overrides() {}

    static Overrides parse(Path study, List<String> settings) {
        Place place = new Place(study + " (--set)", 0);
        Overrides overrides = new Overrides();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 0 || setting.substring(equals + 1).isBlank()) {
                throw place.error(Terminal.quoted(setting) + " must be KEY=VALUE, as in drops=50 or array.antennas=64");
            }
            overrides.add(setting.substring(0, equals).strip(), setting.substring(equals + 1), place);
        }
        return overrides;
    }

    private void add(String written, String text, Place place) {
        String key = Setting.normalised(written);
        Document value = Document.ofValue(text, place);
        if (key.startsWith(VARY)) {
            // Placed under its key, so that a refusal can name it.
            Document named = Document.of(JsonNodeFactory.instance.objectNode(), place)
                    .with(key, value)
                    .at(key);
            ofVary.add(new Setting(key.substring(VARY.length()), named));
        } else if (StudyFile.KEYS.contains(key) || key.startsWith("variants.") || key.startsWith("plots.")) {
            ofStudy.add(new Setting(written, value));
        } else {
            String inScenario = key.startsWith(SCENARIO) ? key.substring(SCENARIO.length()) : key;
            ofScenario.put(new Setting(inScenario, value), inScenario + "=" + text);
        }
    }

    Document applyToStudy(Document study) {
        Document changed = study;
        for (Setting setting : ofStudy) {
            changed = setting.value().isNull()
                    ? changed.without(setting.key())
                    : changed.with(setting.key(), setting.value());
        }
        return changed;
    }

    /** {@code vary.KEY=[…]} gives a key new values, and {@code vary.KEY=null} stops varying it. */
    List<Setting> applyToVary(List<Setting> written) {
        Map<String, Setting> varied = new LinkedHashMap<>();
        written.forEach(setting -> varied.put(setting.key(), setting));
        for (Setting setting : ofVary) {
            if (!setting.value().isNull()) {
                varied.put(setting.key(), setting);
            } else if (varied.remove(setting.key()) == null) {
                throw setting.value().error("cannot be removed: " + Spelling.advice(setting.key(), varied.keySet()));
            }
        }
        return List.copyOf(varied.values());
    }

    /** A key that the study varies is held at the one value, in {@code vary}. */
    ScenarioSource applyToScenario(ScenarioSource scenario, Map<String, List<Document>> vary) {
        ScenarioSource changed = scenario;
        for (Map.Entry<Setting, String> override : ofScenario.entrySet()) {
            Document value = override.getKey().value();
            if (vary.containsKey(override.getKey().key())) {
                value.refuseList();
            }
            if (vary.replace(override.getKey().key(), List.of(value)) == null) {
                changed = changed.withSetting(override.getValue());
            }
        }
        return changed;
    }

    /** Warnings about settings that some variant replaces. */
    List<String> shadowedBy(Map<String, List<Setting>> variants) {
        List<String> warnings = new ArrayList<>();
        for (Setting override : ofScenario.keySet()) {
            List<String> names = variants.entrySet().stream()
                    .filter(variant -> variant.getValue().stream().anyMatch(own -> own.replaces(override.key())))
                    .map(variant -> Terminal.quoted(variant.getKey()))
                    .toList();
            if (!names.isEmpty()) {
                warnings.add(override.value()
                        .place()
                        .message(override.key() + " does not apply to variants that set it themselves: "
                                + String.join(", ", names)));
            }
        }
        return warnings;
    }
}
