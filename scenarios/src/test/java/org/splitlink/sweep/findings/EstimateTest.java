package org.splitlink.sweep.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EstimateTest {
    @Test
    void isStudentsInterval() {
        Estimate estimate = Estimate.of(new double[] {1, 2, 3, 4, 5});

        // The 97.5% point of t with 4 degrees of freedom is 2.776445.
        assertThat(estimate.standardError()).isCloseTo(Math.sqrt(0.5), within(1e-15));
        assertThat(estimate.ci95().high()).isCloseTo(3 + 2.776445 * Math.sqrt(0.5), within(1e-6));
        assertThat(estimate.text()).isEqualTo("3.000 ± 1.963");
    }

    @Test
    void coversTheMeanOfFewDropsNineteenTimesInTwenty() {
        SplittableRandom random = new SplittableRandom(1);

        long covered = Stream.generate(
                        () -> new double[] {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()})
                .limit(10_000)
                .filter(drops -> Estimate.of(drops).ci95().contains(0))
                .count();

        assertThat(covered).isCloseTo(9500, within(4 * 22L));
    }

    @Test
    void oneDropHasNoIntervalAndNoiseHasNoSign() {
        assertThat(Estimate.of(new double[0])).isNull();
        assertThat(Estimate.of(new double[] {-1e-16}).ci95()).isNull();
        assertThat(Estimate.of(new double[] {-1e-16}).signedText()).isEqualTo("+0.000");
    }
}
