package org.splitlink.mac.adaptation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.math.random.RandomSource;
import org.splitlink.phy.modulation.AwgnLink;
import org.splitlink.phy.modulation.Modulation;

class CodeThresholdTest {
    @Test
    void theThresholdHoldsOnChannelsThatItWasNotFittedTo() {
        SummaryStatistics errors = new SummaryStatistics();
        CodeThresholdFit.trials(CodeThresholdFit.TRIALS, 300).forEach(trial -> errors.addValue(trial.error()));

        assertThat(errors.getN()).isGreaterThan(150);
        assertThat(errors.getMean()).isBetween(-0.25, 0.25);
        assertThat(errors.getStandardDeviation()).isBetween(0.8, 1.2);
    }

    /** White noise, where 16-QAM's strong and weak bits differ most. The waterfall is a few tenths of a dB wide. */
    @ParameterizedTest
    @CsvSource({"QAM16, 19000", "QAM16, 17000", "QAM16, 13000", "QPSK, 19000"})
    void aLongCodeOfTheFirstGraphMostlyDecodesTwoDeviationsAboveItsThreshold(Modulation modulation, int codedBits) {
        AwgnLink link = new AwgnLink(modulation, 7328, codedBits);
        CodeThreshold threshold = CodeThreshold.of(link.code(), modulation, codedBits, 0);
        double snrDb = AwgnCurve.of(modulation).snrDb(threshold.information() + 2 * threshold.deviation());

        assertThat(link.send(snrDb, RandomSource.of(1), 0, 60).bler()).isLessThan(0.25);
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
