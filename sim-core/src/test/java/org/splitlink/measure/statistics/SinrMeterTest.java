package org.splitlink.measure.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.splitlink.measure.statistics.SyntheticLink.COHERENCE;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.math.algebra.Interval;
import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.results.ReceptionResult;

class SinrMeterTest {
    private final UniformRandomProvider random = RandomSource.of(1).generator();

    static Stream<SyntheticLink> links() {
        return Stream.of(
                SyntheticLink.withSinr(1, 1e-6),
                SyntheticLink.withSinr(1, 1e-4),
                SyntheticLink.withSinr(1, 0.1),
                SyntheticLink.withSinr(1, 0.999),
                SyntheticLink.contaminated(1),
                SyntheticLink.withSinr(4, 3.99),
                SyntheticLink.withSinr(100, 1e-4),
                SyntheticLink.withSinr(100, 99));
    }

    @ParameterizedTest
    @MethodSource("links")
    void intervalsHoldTheExactSinr(SyntheticLink link) {
        int runs = 2000;
        int covered = 0;
        for (int run = 0; run < runs; run++) {
            covered += link.measure(random, 520).estimate().interval95().contains(link.sinr()) ? 1 : 0;
        }
        assertThat((double) covered / runs).isBetween(0.93, 0.97);
    }

    @Test
    void sinrFollowsItsDefinition() {
        SinrMeter meter = new SinrMeter();
        meter.add(new BlockSums(new float[] {1, 2}, new float[] {5, -1}, new float[] {4, 11}, new float[] {2, 3}));

        // wanted = |3 + 4j|² / 5 = 5, out of 15
        assertThat(meter.sinr()).isEqualTo(0.5);
        assertThat(meter.measured(COHERENCE).se()).isCloseTo(0.95 * Math.log(1.5) / Math.log(2), within(1e-12));
    }

    @Test
    void standardErrorMatchesTheSpreadBetweenRuns() {
        SyntheticLink link = SyntheticLink.withSinr(4, 2);
        int runs = 500;
        double squaredErrors = 0;
        double variances = 0;
        for (int run = 0; run < runs; run++) {
            SinrMeter meter = link.measure(random, 1100);
            double error = COHERENCE.spectralEfficiency(meter.sinr()) - COHERENCE.spectralEfficiency(link.sinr());
            squaredErrors += error * error;
            variances += Math.pow(meter.seStandardError(COHERENCE), 2);
        }
        assertThat(Math.sqrt(variances / squaredErrors)).isBetween(0.9, 1.1);
    }

    @Test
    void neitherGroupingNorStoringChangesAnything() {
        BlockSums all = SyntheticLink.withSinr(4, 1).draw(random, 5003);
        SinrMeter whole = new SinrMeter();
        whole.add(all);

        SinrMeter pieces = new SinrMeter();
        int from = 0;
        while (from < all.blocks()) {
            int to = Math.min(all.blocks(), from + 1 + random.nextInt(from < 20 ? 2 : 90));
            pieces.add(new BlockSums(
                    Arrays.copyOfRange(all.correlationReal(), from, to),
                    Arrays.copyOfRange(all.correlationImaginary(), from, to),
                    Arrays.copyOfRange(all.received(), from, to),
                    Arrays.copyOfRange(all.sent(), from, to)));
            pieces = new SinrMeter(SinrStatistic.CORRELATION, pieces.state());
            from = to;
        }
        assertThat(pieces.blocks()).isEqualTo(5003);
        assertThat(pieces.estimate()).isEqualTo(whole.estimate());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5})
    void fewBlocksGiveFiniteFigures(int blocks) {
        SinrMeter meter = SyntheticLink.withSinr(4, 1).measure(random, blocks);
        ReceptionResult.Measured measured = meter.measured(COHERENCE);

        assertThat(measured.seCi95().low()).isBetween(0.0, measured.se());
        assertThat(measured.seCi95().high()).isFinite().isGreaterThan(measured.se());
        assertThat(meter.seStandardError(COHERENCE)).isFinite().isPositive();
    }

    @Test
    void aStreamWithNoPowerIsExactlyZero() {
        SinrMeter meter = new SinrMeter();
        meter.add(new BlockSums(new float[2], new float[2], new float[2], new float[2]));

        Interval zero = new Interval(0, 0);
        assertThat(meter.measured(COHERENCE)).isEqualTo(new ReceptionResult.Measured(0.0, zero, 0, zero));
    }

    @Test
    void samplesWithoutAnyDisturbanceGiveAFiniteSinr() {
        float[] ones = {1, 1, 1, 1, 1, 1};
        SinrMeter meter = new SinrMeter();
        meter.add(new BlockSums(ones, new float[6], ones, ones));

        assertThat(meter.sinr()).isCloseTo(1e9, withinPercentage(1e-6));
        assertThat(meter.measured(COHERENCE).seCi95().high()).isFinite();
    }
}
