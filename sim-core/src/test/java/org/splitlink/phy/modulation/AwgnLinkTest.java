package org.splitlink.phy.modulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.math.algebra.Interval;
import org.splitlink.math.random.RandomSource;
import org.splitlink.phy.coding.Sionna;

class AwgnLinkTest {
    private static final boolean LONG = Boolean.getBoolean("splitlink.long");
    private static final int CODEWORDS = LONG ? 5000 : 500;

    @Test
    void isWithinThreeTenthsOfADecibelOfSionnasBeliefPropagation() throws IOException {
        List<String> lines = Files.readAllLines(Sionna.file("awgn-points.csv"));
        assertThat(lines).hasSize(47);
        for (String line : lines.subList(1, lines.size())) {
            double[] point = Arrays.stream(line.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            AwgnLink link =
                    new AwgnLink(Modulation.withBits((int) point[0]).orElseThrow(), (int) point[1], (int) point[2]);

            AwgnLink.Tally tally = link.send(point[3] + 0.3, RandomSource.of(1), 0, CODEWORDS);

            if (LONG) {
                System.out.println(line + ": BLER " + tally.bler() + " with 0.3 dB more");
            }
            // The whole interval must lie below, so too few codewords would fail rather than pass by luck.
            assertThat(tally.blerCi95().high()).as(line).isLessThanOrEqualTo(point[4]);
        }
    }

    @ParameterizedTest
    @CsvSource({"QPSK, 1000, 2000", "QAM16, 3000, 4000", "QAM256, 8448, 10000", "QPSK, 100, 20000"})
    void failsBelowTheShannonLimit(Modulation modulation, int infoBits, int codedBits) {
        double limitDb = 10 * Math.log10(Math.pow(2, (double) infoBits * modulation.bitsPerSymbol() / codedBits) - 1);

        AwgnLink.Tally tally =
                new AwgnLink(modulation, infoBits, codedBits).send(limitDb - 1, RandomSource.of(1), 0, 20);

        assertThat(tally.bler()).isGreaterThan(0.9);
    }

    @Test
    void repetitionGainsTenDecibelsForTenTimesTheBits() {
        double once = new AwgnLink(Modulation.QPSK, 400, 2000)
                .send(-3.7, RandomSource.of(1), 0, 600)
                .bler();
        double tenTimes = new AwgnLink(Modulation.QPSK, 400, 20_000)
                .send(-13.7, RandomSource.of(2), 0, 600)
                .bler();

        assertThat(once).isBetween(0.05, 0.6);
        assertThat(tenTimes).isCloseTo(once, within(4 * Math.sqrt(2 * once * (1 - once) / 600)));
    }

    @ParameterizedTest
    @CsvSource({"10, 0", "10, 10", "1000, 3", "1000000000, 1"})
    void eachLimitOfTheIntervalLeavesTheCountATailOfAFortieth(int codewords, int errors) {
        Interval interval = new AwgnLink.Tally(codewords, errors, 0, 0).blerCi95();

        double atLeast = 1 - new BinomialDistribution(codewords, interval.low()).cumulativeProbability(errors - 1);
        double atMost = new BinomialDistribution(codewords, interval.high()).cumulativeProbability(errors);

        assertThat(atLeast).isCloseTo(errors == 0 ? 1 : 0.025, within(1e-5));
        assertThat(atMost).isCloseTo(errors == codewords ? 1 : 0.025, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(longs = {134_217_628, 999_999_800})
    void lateCodewordsFailAsOftenAsTheFirst(long first) {
        AwgnLink link = new AwgnLink(Modulation.QPSK, 200, 600);
        double early = link.send(-1.3, RandomSource.of(1), 0, 200).bler();

        assertThat(early).isBetween(0.1, 0.9);
        assertThat(link.send(-1.3, RandomSource.of(1), first, 200).bler())
                .isCloseTo(early, within(4 * Math.sqrt(2 * early * (1 - early) / 200)));
    }

    @Test
    void decodesAtAnyHighSnrAndNeverAtAVeryLowOne() {
        for (Modulation modulation : Modulation.values()) {
            AwgnLink link = new AwgnLink(modulation, 500, 600);

            assertThat(link.send(300, RandomSource.of(1), 0, 5).blockErrors()).isZero();
            assertThat(link.send(-300, RandomSource.of(1), 0, 5).blockErrors()).isEqualTo(5);
        }
    }
}
