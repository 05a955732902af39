package org.splitlink.mac.adaptation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class CodeThresholdTest {
    @Test
    void theThresholdHoldsOnChannelsThatItWasNotFittedTo() {
        SummaryStatistics errors = new SummaryStatistics();
        CodeThresholdFit.trials(CodeThresholdFit.TRIALS, 300).forEach(trial -> errors.addValue(trial.error()));

        assertThat(errors.getN()).isGreaterThan(150);
        assertThat(errors.getMean()).isBetween(-0.25, 0.25);
        assertThat(errors.getStandardDeviation()).isBetween(0.8, 1.2);
    }

    @Test
    @EnabledIfSystemProperty(named = "splitlink.long", matches = "true")
    void theConstantsAreThoseThatTheDecoderGives() throws IOException {
        List<String> constants = CodeThresholdFit.constants(CodeThresholdFit.trials(0, CodeThresholdFit.TRIALS));

        constants.forEach(System.out::println);
        Path source = Path.of(
                System.getProperty("splitlink.root"),
                "sim-core/src/main/java/org/splitlink/mac/adaptation/CodeThreshold.java");
        assertThat(Files.readAllLines(source))
                .filteredOn(line -> constants.stream().anyMatch(line::endsWith))
                .hasSameSizeAs(constants);
    }
}
