package org.splitlink.config.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.design.OwnRules;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Terminal;

/**
 * A study as written, with any {@code --set} on top. Its form is checked, but not yet its points.
 *
 * @param vary the values of each varied key, in the order written
 * @param variants the settings of each variant, in the order written
 */
record StudyFile(
        Path path,
        Document document,
        ScenarioSource base,
        Map<String, List<Document>> vary,
        Map<String, List<Setting>> variants,
        List<String> warnings) {

    static final List<String> KEYS = List.of(
            "format", "title", "scenario", "drops", "simulate", "stop_after_errors", "plots", "vary", "variants");

    static StudyFile of(Path path, Document file, List<String> settings, OwnRules own) {
        Overrides overrides = Overrides.parse(path, settings);
        Document document = overrides.applyToStudy(
                file.get("study").isMapping() ? file.get("study").asRoot() : file);
        requireStudy(document);
        Map<String, List<Document>> vary = new LinkedHashMap<>();
        for (Setting varied : overrides.applyToVary(Setting.flatten(document.get("vary"), VariedValues::isRange))) {
            vary.put(varied.key(), VariedValues.of(varied.value()));
        }
        ScenarioSource base = overrides
                .applyToScenario(scenario(path, document.get("scenario")), vary)
                .with(own);
        Map<String, List<Setting>> variants = variants(document.get("variants"));
        List<String> warnings = new ArrayList<>(file.warnings());
        warnings.addAll(overrides.shadowedBy(variants));
        StudyFile study = new StudyFile(path, document, base, vary, variants, warnings);
        study.requireDistinctKeys();
        study.requireSize();
        return study;
    }

    String name() {
        return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    String title() {
        Document title = document.get("title");
        if (!title.isNull() && title.asText().length() > StudyLimits.TITLE_LENGTH) {
            throw title.mustBe("at most " + StudyLimits.TITLE_LENGTH + " characters long");
        }
        return title.isNull() ? name() : title.asText();
    }

    int drops() {
        Document drops = document.get("drops");
        return drops.isNull() ? 1 : (int) drops.asLong(1, StudyLimits.DROPS);
    }

    boolean simulate() {
        Document simulate = document.get("simulate");
        return simulate.isNull() || simulate.asBoolean();
    }

    long stopAfterErrors() {
        Document errors = document.get("stop_after_errors");
        if (!errors.isNull() && !simulate()) {
            throw errors.error("counts the errors of a simulation, but simulate is false");
        }
        return errors.isNull() ? Effort.NO_LIMIT : errors.asLong(1, Integer.MAX_VALUE);
    }

    private static void requireStudy(Document document) {
        if (document.isNull()) {
            throw document.place().error("is empty, but a study needs at least `scenario`");
        }
        Document format = document.get("format");
        if (format.json().doubleValue() > 1) {
            throw format.mustBe("1: this version of splitlink reads no later format");
        }
        if (!document.get("scenario").isPresent()
                && Stream.of("users", "drop", "users_file", "covariances_file", "channels_file")
                        .anyMatch(key -> document.get(key).isPresent())) {
            throw document.place()
                    .error(
                            "is a scenario, not a study: a study names it under `scenario`, and lists values under `vary`");
        }
        if (document.get("sum").isPresent() && document.get("scenario").isMapping()) {
            throw document.place().error("is the result of a run, not a study: a study names it under `scenario`");
        }
        document.allowOnly(KEYS);
        if (!format.isNull()) {
            format.asLong(1, 1);
        }
    }

    private static ScenarioSource scenario(Path study, Document scenario) {
        if (scenario.isMapping()) {
            return ScenarioSource.of(scenario, study.resolveSibling(""));
        }
        if (scenario.isNull() || scenario.isList()) {
            throw scenario.mustBe("the name of a scenario file, or the scenario itself");
        }
        try {
            Path file = study.resolveSibling(scenario.asText().replace('\\', '/'));
            if (Files.notExists(file)) {
                throw scenario.error("is " + Terminal.quoted(scenario.asText()) + ", but there is no file "
                        + file.toAbsolutePath().normalize() + " (names are relative to the study)");
            }
            return ScenarioSource.read(file);
        } catch (InvalidPathException unusable) {
            throw scenario.mustBe("a file name that this system and its locale allow");
        }
    }

    private static Map<String, List<Setting>> variants(Document written) {
        if (written.isList()) {
            throw written.mustBe(
                    "a mapping from names to settings, such as `no splitting: {scheme.rate_splitting: false}`");
        }
        Map<String, List<Setting>> variants = new LinkedHashMap<>();
        for (String name : written.keys()) {
            if (name.isBlank() || name.length() > StudyLimits.TITLE_LENGTH) {
                throw written.get(name)
                        .place()
                        .error("a variant needs a name of 1 to " + StudyLimits.TITLE_LENGTH + " characters");
            }
            if (variants.put(name.strip(), Setting.flatten(written.get(name), unused -> false)) != null) {
                throw written.get(name).error("is given twice");
            }
        }
        return variants;
    }

    /** A column of results.csv would lie if something later replaced its key's value. */
    private void requireDistinctKeys() {
        List<Setting> later = new ArrayList<>();
        vary.forEach((key, values) -> later.add(new Setting(key, values.get(0))));
        variants.values().forEach(later::addAll);
        for (String key : vary.keySet()) {
            Setting varied = later.remove(0);
            if (key.equals("drop")) {
                throw varied.value()
                        .place()
                        .error(
                                "drop cannot be varied as a whole, since results have a column of that name; vary drop.users or another of its keys");
            }
            for (Setting setting : later) {
                if (setting.replaces(key)) {
                    throw setting.value()
                            .place()
                            .error("setting " + Terminal.quoted(setting.key())
                                    + " here would undo the values that `vary` gives " + Terminal.quoted(key));
                }
            }
        }
    }

    private void requireSize() {
        long points = Math.max(1, variants.size());
        for (List<Document> values : vary.values()) {
            points = Math.min(Integer.MAX_VALUE, points * values.size());
        }
        if (points > StudyLimits.POINTS) {
            throw document.get(vary.isEmpty() ? "variants" : "vary")
                    .error("gives " + (points == Integer.MAX_VALUE ? "billions of" : points)
                            + " points, but a study can have at most " + StudyLimits.POINTS);
        }
        if (points * drops() > StudyLimits.ROWS) {
            throw document.get("drops")
                    .mustBe("at most " + StudyLimits.ROWS / points + " with " + points + " points: a study can have "
                            + StudyLimits.ROWS + " rows");
        }
    }
}
