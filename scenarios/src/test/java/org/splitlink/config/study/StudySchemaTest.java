package org.splitlink.config.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.cli.Invocation;

class StudySchemaTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(StudySchema.json().toString());

    @Test
    void acceptsTheExamples() throws IOException {
        try (Stream<Path> examples = Files.list(Invocation.ROOT.resolve("scenarios/examples/studies"))) {
            assertThat(examples)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(SCHEMA.validate(Files.readString(file), InputFormat.YAML))
                            .isEmpty());
        }
    }

    @Test
    void hasTheReadersKeys() {
        assertThat(StudySchema.json().get("properties").fieldNames())
                .toIterable()
                .containsExactlyElementsOf(StudyFile.KEYS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{drops: 2}",
                "{scenario: a.yaml, drops: 0}",
                "{scenario: a.yaml, dorps: 2}",
                "{scenario: {array: {antennas: 0}}}",
                "{scenario: a.yaml, vary: {array.antennas: 4}}",
                "{scenario: a.yaml, vary: {array.antennas: [4, 0]}}",
                "{scenario: a.yaml, vary: {array.antennas: {from: 4}}}",
                "{scenario: a.yaml, variants: {a: {scheme.precoder: dpc}}}"
            })
    void marksMistakes(String study) {
        assertThat(SCHEMA.validate(study, InputFormat.YAML)).isNotEmpty();
    }
}
