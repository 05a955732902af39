package org.splitlink.measure.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EstimateTest {
    @Test
    void isStudentsInterval() {
        Estimate estimate = Estimate.ofMean(new double[] {1, 2, 3, 4, 5});

        // The 97.5% point of t with 4 degrees of freedom is 2.776445.
        assertThat(estimate.standardError()).isCloseTo(Math.sqrt(0.5), within(1e-15));
        assertThat(estimate.ci95().high()).isCloseTo(3 + 2.776445 * Math.sqrt(0.5), within(1e-6));
    }

    @Test
    void coversTheMeanOfFewDropsNineteenTimesInTwenty() {
        SplittableRandom random = new SplittableRandom(1);

        long covered = Stream.generate(
                        () -> new double[] {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()})
                .limit(10_000)
                .filter(drops -> Estimate.ofMean(drops).ci95().contains(0))
                .count();

        assertThat(covered).isCloseTo(9500, within(4 * 22L));
    }

    @Test
    void oneValueHasNoInterval() {
        assertThat(Estimate.ofMean(new double[] {2}).ci95()).isNull();
    }
}
