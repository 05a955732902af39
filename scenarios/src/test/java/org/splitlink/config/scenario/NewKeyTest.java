package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.cli.Invocation;
import org.splitlink.release.Released;

/** Adds keys with defaults to the product's own table, as a later version will, and resumes the work of 1.0.0. */
@Isolated
class NewKeyTest {
    private final Map<Section, List<Key>> original = new HashMap<>();

    @TempDir
    Path out;

    @BeforeEach
    void addKeys() throws ReflectiveOperationException {
        add(Keys.SCENARIO, Key.section("novelty", "A new section.", Key.whole("level", 3, 0, 9, "A key in it.")));
        add((Section) ChannelKeys.POWER.kind(), Key.real("novel_db", 1.5, 0, 9, "A key in an old section."));
        add(NetworkKeys.USER, Key.flag("novel", false, "A key of each user, also of one who joins."));
    }

    @AfterEach
    void removeKeys() throws ReflectiveOperationException {
        for (Map.Entry<Section, List<Key>> section : original.entrySet()) {
            replaceKeys(section.getKey(), section.getValue());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "timeline", "tracking", "harq", "validate", "sweep"})
    void releasedWorkResumes(String name) throws IOException {
        Released.copyHalf(name, out);

        assertThat(Released.repeat(name, out, "--resume").err()).contains("Resuming with");
        Released.assertResults(name, out);
        if (!name.equals("sweep")) {
            assertThat(out.resolve("result.json")).content().contains("\"novelty\"", "\"novel_db\"", "\"novel\"");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "sweep"})
    void anotherValueThanTheDefaultIsRefused(String name) throws IOException {
        Released.copyHalf(name, out);

        Invocation refused = Released.attempt(name, out, "--resume", "--set=power.novel_db=2.5");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("power.novel_db was 1.5 and is 2.5");
    }

    @Test
    void aDefaultMayDependOnOtherKeysAndHoldsForTheWholeRun() throws ReflectiveOperationException {
        Key twice = Key.dependent(
                "twice",
                new Kinds.Real(0, 99),
                all -> DoubleNode.valueOf(2 * all.at("/power/pilot_dbm").asDouble()),
                "40",
                "");
        add((Section) SchemeKeys.SCHEME.kind(), twice);
        ScenarioSource source = Scenarios.source(
                "{drop: {}, power: {pilot_dbm: 7}, timeline: [{block: 0, set: {power.pilot_dbm: 9}}]}");
        JsonNode derived = source.load().complete();
        JsonNode given = source.withSetting("scheme.twice=3").load().complete();

        assertThat(derived.get("scheme").toString()).startsWith("{\"twice\":14.0,");
        assertThat(Defaults.withoutLaterOnes(derived).get("scheme").has("twice"))
                .isFalse();
        assertThat(Defaults.withoutLaterOnes(given).at("/scheme/twice").asDouble())
                .isEqualTo(3);
        assertThat(LoadedScenario.differences(Defaults.withoutLaterOnes(derived), given))
                .containsExactly("scheme.twice was 14 and is 3");
        assertThat(Template.text(null)).contains("# twice: 40");
    }

    private void add(Section section, Key key) throws ReflectiveOperationException {
        original.put(section, section.keys());
        List<Key> keys = new ArrayList<>(section.keys());
        keys.add(0, key);
        replaceKeys(section, keys);
    }

    private static void replaceKeys(Section section, List<Key> keys) throws ReflectiveOperationException {
        Section replacement = new Section(keys.toArray(Key[]::new));
        for (Field field : Section.class.getDeclaredFields()) {
            field.setAccessible(true);
            field.set(section, field.get(replacement));
        }
    }
}
