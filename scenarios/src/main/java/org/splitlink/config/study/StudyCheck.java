package org.splitlink.config.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.scenario.Defaults;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.JsonText;
import org.splitlink.formats.text.Terminal;
import org.splitlink.network.User;

/**
 * Loads every point of a study before any work starts. A value with which no point can run is a mistake, and is
 * refused. A combination that makes no sense is only warned of, since a grid cannot avoid it.
 */
final class StudyCheck {
    private static final int MOST_WARNINGS = 10;

    private final StudyFile file;
    private final ObjectNode definition;
    private final Grid grid;
    private final JobBatches batches = new JobBatches();
    private final List<String> digests = new ArrayList<>();
    private final SortedMap<Integer, String> problems = new TreeMap<>();
    private final Set<String> warnings;
    private final Set<Path> inputs = new LinkedHashSet<>();
    private @Nullable LoadedScenario first;
    private boolean dropsDiffer;
    private long userCount;

    StudyCheck(StudyFile file) {
        this.file = file;
        definition = definition(file);
        grid = Grid.of(definition);
        warnings = new LinkedHashSet<>(file.warnings());
        inputs.add(file.path());
    }

    Study study() {
        for (int point = 0; point < grid.points(); point++) {
            check(point);
        }
        requireUsableValues();
        requireDistinctValues();
        if (userCount * file.drops() > StudyLimits.USER_ROWS) {
            throw file.document()
                    .get("drops")
                    .mustBe("at most " + StudyLimits.USER_ROWS / userCount
                            + " with so many users: a study can hold the figures of " + StudyLimits.USER_ROWS);
        }
        if (!dropsDiffer && file.drops() > 1 && !file.simulate()) {
            warnings.add(file.document()
                    .get("drops")
                    .message("is " + file.drops()
                            + ", but every drop has the same users; `drop` or positions make them random"));
        }
        Outline outline = new Outline(definition, Objects.requireNonNull(first).complete(), digests);
        return new Study(
                file.name(), outline, file.base(), batches.all(), userCount, shownWarnings(), List.copyOf(inputs));
    }

    private static ObjectNode definition(StudyFile file) {
        ObjectNode definition =
                JsonNodeFactory.instance.objectNode().put("format", 1).put("title", file.title());
        definition.set("scenario", file.base().tree());
        definition.put("drops", file.drops()).put("simulate", file.simulate());
        if (file.stopAfterErrors() != Effort.NO_LIMIT) {
            definition.set("stop_after_errors", JsonText.whole(file.stopAfterErrors()));
        }
        ObjectNode vary = definition.putObject("vary");
        file.vary()
                .forEach((key, values) -> vary.putArray(key)
                        .addAll(values.stream().map(Document::json).toList()));
        file.variants().forEach((name, settings) -> {
            ObjectNode variant = definition.withObjectProperty("variants").putObject(name);
            settings.forEach(
                    setting -> variant.set(setting.key(), setting.value().json()));
        });
        if (!file.document().get("plots").isNull()) {
            definition.set("plots", PlotTexts.read(file.document().get("plots")));
        }
        return definition;
    }

    private void check(int index) {
        List<Setting> settings = settings(index);
        LoadedScenario loaded;
        try {
            loaded = Point.apply(settings, file.base()).load();
        } catch (BadInputException refused) {
            problems.put(index, String.valueOf(refused.getMessage()));
            digests.add("");
            batches.addAlone(
                    new Point(index, settings, file.base().tree().path("seed").asLong(1)));
            return;
        }
        Point point = new Point(index, settings, loaded.scenario().seed());
        ObjectNode complete = loaded.complete();
        batches.add(point, loaded);
        digests.add(digest(Defaults.withoutLaterOnes(complete)));
        adoptSpelling(point, complete);
        warnings.addAll(loaded.warnings());
        inputs.addAll(loaded.inputs());
        List<User> users = loaded.scenario().setup().users();
        userCount += users.size();
        dropsDiffer |= users.stream().anyMatch(user -> user.location() != null);
        first = first == null ? loaded : first;
    }

    private List<Setting> settings(int point) {
        List<Setting> settings = new ArrayList<>();
        file.vary()
                .forEach((key, values) ->
                        settings.add(new Setting(key, values.get(grid.choice(point, settings.size())))));
        if (!file.variants().isEmpty()) {
            String name = grid.labels(point).get(settings.size());
            settings.addAll(Objects.requireNonNull(file.variants().get(name)));
        }
        return settings;
    }

    /** Results show a value as the scenario understood it: {@code yes} as true, and {@code MR} as mr. */
    private void adoptSpelling(Point point, ObjectNode complete) {
        for (int d = 0; d < file.vary().size(); d++) {
            Setting setting = point.settings().get(d);
            JsonNode understood = complete.at("/" + setting.key().replace('.', '/'));
            if (understood.isValueNode()
                    && !setting.namesFile()
                    && !setting.value().isNull()) {
                ((ArrayNode) definition.get("vary").get(setting.key())).set(grid.choice(point.index(), d), understood);
            }
        }
    }

    private void requireUsableValues() {
        if (first == null) {
            throw new BadInputException(Objects.requireNonNull(problems.get(0)));
        }
        for (int d = 0; d < grid.dimensions().size(); d++) {
            Dimension dimension = grid.dimensions().get(d);
            int[] failures = new int[dimension.size()];
            for (Map.Entry<Integer, String> problem : problems.entrySet()) {
                int choice = grid.choice(problem.getKey(), d);
                if (++failures[choice] == grid.points() / dimension.size()) {
                    String what = dimension.name().equals(Dimension.VARIANT)
                            ? "the variant " + Terminal.quoted(dimension.label(choice))
                            : Terminal.quoted(dimension.describe(choice));
                    throw new BadInputException(problem.getValue() + "; so no point can run with " + what);
                }
            }
        }
    }

    private void requireDistinctValues() {
        List<Dimension> dimensions = Grid.of(definition).dimensions();
        for (Dimension dimension : dimensions.subList(0, file.vary().size())) {
            Set<String> seen = new HashSet<>();
            for (int choice = 0; choice < dimension.size(); choice++) {
                if (!seen.add(dimension.label(choice))) {
                    throw Objects.requireNonNull(file.vary().get(dimension.name()))
                            .get(choice)
                            .place()
                            .error("vary." + dimension.name() + " lists " + Terminal.quoted(dimension.label(choice))
                                    + " twice");
                }
            }
        }
    }

    private List<String> shownWarnings() {
        List<String> shown = new ArrayList<>();
        problems.forEach(
                (point, problem) -> shown.add(Terminal.plain(grid.describe(point)) + " will fail: " + problem));
        shown.addAll(warnings);
        if (shown.size() <= MOST_WARNINGS) {
            return shown;
        }
        return Stream.concat(
                        shown.stream().limit(MOST_WARNINGS),
                        Stream.of("and " + (shown.size() - MOST_WARNINGS) + " more"))
                .toList();
    }

    /** The complete scenario names an imported file by its content, so this covers those too. */
    static String digest(JsonNode complete) {
        try {
            byte[] text = JsonText.of(complete).getBytes(StandardCharsets.UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text), 0, 8);
        } catch (NoSuchAlgorithmException everyJvmHasIt) {
            throw new IllegalStateException(everyJvmHasIt);
        }
    }
}
