package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splitlink.config.scenario.Scenarios.EVERY_KEY;
import static org.splitlink.config.scenario.Scenarios.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.cli.Invocation;
import org.splitlink.formats.failure.BadInputException;

class SchemaTest {
    private static final Schema SCHEMA =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(ScenarioSchema.json());

    @ParameterizedTest
    @ValueSource(strings = {"scenario", "study"})
    void theCommittedSchemaIsWhatTheCommandPrints(String kind) throws IOException {
        assertCurrent(
                "scenarios/" + kind + ".schema.json",
                old -> Invocation.of("schema", kind).out());
    }

    static Stream<ScenarioSource> sources() throws IOException {
        Stream<ScenarioSource> references = Stream.of("bounds.json", "optima.json")
                .flatMap(file -> Scenarios.reference(file).stream())
                .map(each -> ScenarioSource.of(each.get("scenario"), Scenarios.ROOT));
        Stream<ScenarioSource> others = Stream.of(
                source(Template.text(null)),
                source(EVERY_KEY.replace(": 007", ": bond")),
                source("covariances_file: odd-array.mat"));
        return Stream.of(Scenarios.examples().map(ScenarioSource::read), references, others)
                .flatMap(each -> each);
    }

    @ParameterizedTest
    @MethodSource("sources")
    void acceptsWhatTheReaderAccepts(ScenarioSource source) {
        assertThat(SCHEMA.validate(source.tree())).isEmpty();
        assertThat(SCHEMA.validate(source.load().complete())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "blcks=1",
                "blocks=1.5",
                "drop.users=2",
                "users=null",
                "users=[]",
                "users.0.colour=red",
                "users.1.velocity_mps=[1]",
                "scheme.sic=none",
                "scheme.common_weights=best",
                "link.feedback.harq=sometimes",
                "timeline.0.block=null",
                "timeline.0.set={array.antennas: 2}",
                "timeline.0.set={}"
            })
    void refusesWhatTheReaderRefuses(String setting) {
        assertBothRefuse(source(EVERY_KEY.replace(": 007", ": bond"), setting));
    }

    @Test
    void bothRefuseEveryNumberOutsideItsRange() {
        List<String> settings = new ArrayList<>();
        Keys.SCENARIO.leaves("").forEach((name, key) -> {
            JsonNode schema = key.schema();
            // The validator rounds the seed's 64-bit limits to doubles.
            if (schema.has("minimum") && !name.equals("seed")) {
                settings.add(name + "=" + schema.get("minimum").decimalValue().subtract(BigDecimal.valueOf(1e4)));
                settings.add(name + "=" + schema.get("maximum").decimalValue().add(BigDecimal.valueOf(1e4)));
            }
        });
        assertThat(settings)
                .hasSizeGreaterThan(50)
                .allSatisfy(setting -> assertBothRefuse(source("drop: {}", setting)));
    }

    @Test
    void theManualListsEveryKey() throws IOException {
        assertCurrent("docs/scenarios.md", KeyTables::renewed);
    }

    private static void assertCurrent(String name, UnaryOperator<String> renew) throws IOException {
        Path file = Scenarios.ROOT.resolve(name);
        String current = renew.apply(Files.readString(file).replace("\r\n", "\n"));
        if (Boolean.getBoolean("splitlink.renew")) {
            Files.writeString(file, current);
        }
        assertThat(file)
                .as("renew it by running SchemaTest with -Dsplitlink.renew=true")
                .content(StandardCharsets.UTF_8)
                .isEqualToNormalizingNewlines(current);
    }

    private static void assertBothRefuse(ScenarioSource source) {
        assertThat(SCHEMA.validate(source.tree())).isNotEmpty();
        assertThatThrownBy(source::load).isInstanceOf(BadInputException.class);
    }
}
