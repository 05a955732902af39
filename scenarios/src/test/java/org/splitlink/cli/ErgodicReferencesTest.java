package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ErgodicReferencesTest {
    static List<String> cases() {
        return ReferenceCases.LONG ? ReferenceCases.ofTopic("ergodic") : List.of("known gains, one layer");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void boundsAndSamplesMatch(String name, @TempDir Path folder) throws IOException {
        ReferenceCases.check(name, folder);
    }

    @ParameterizedTest
    @MethodSource("cases")
    @EnabledIfSystemProperty(named = "splitlink.long", matches = "true")
    void aLongMeasurementMatchesTheReferenceItself(String name, @TempDir Path folder) throws IOException {
        JsonNode reference = ReferenceCases.named(name);
        Path file = Files.writeString(
                folder.resolve("case.json"), reference.get("scenario").toString());
        Path out = folder.resolve("out");
        Invocation run = Invocation.of(
                "run", file, "--no-report", "--out", out, "--set=blocks=200000", "--set=link.symbols=gaussian");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("agrees").doesNotContain("disagrees");

        JsonNode result = new ObjectMapper().readTree(out.resolve("result.json").toFile());
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        DoubleSummaryStatistics boundGaps = new DoubleSummaryStatistics();
        for (JsonNode stream : result.get("streams")) {
            JsonNode expected =
                    reference.get("bound_se").path(stream.get("name").asText());
            for (JsonNode reception : stream.get("receptions")) {
                double se = expected.path(reception.get("user").asText()).asDouble();
                gaps.accept(Math.abs(reception.get("measured_se").asDouble() - se));
                boundGaps.accept(Math.abs(reception.get("bound_se").asDouble() - se));
            }
        }
        System.out.printf(
                Locale.ROOT, "%s: bounds within %.4f, measured within %.4f%n", name, boundGaps.getMax(), gaps.getMax());
        gaps.combine(boundGaps);
        assertThat(gaps.getMax()).isBetween(0.0, reference.get("tolerance_se").asDouble());
    }
}
