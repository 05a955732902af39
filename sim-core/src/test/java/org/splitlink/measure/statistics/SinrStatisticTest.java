package org.splitlink.measure.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.splitlink.measure.statistics.SyntheticLink.COHERENCE;

import java.util.List;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.results.Verdict;

/** Meters, pools and verdicts work with a statistic that they do not know. */
class SinrStatisticTest {
    /** The SINR that gives the mean of the blocks' own rates. */
    private static final class MeanRate implements SinrStatistic {
        @Override
        public int width() {
            return 2;
        }

        @Override
        public void add(BlockSums frame, int from, int to, double[] sums, int at) {
            for (int block = from; block < to; block++) {
                sums[at] += Math.log1p(frame.sinr(block));
                sums[at + 1]++;
            }
        }

        @Override
        public double sinr(double[] sums, int at) {
            return Math.expm1(sums[at] / sums[at + 1]);
        }

        @Override
        public double withFades(double sinr, double probability) {
            return Math.expm1((1 - probability) * Math.log1p(sinr));
        }

        @Override
        public Estimate withInterval(Estimate level, double[] totals) {
            return level;
        }
    }

    @Test
    void aMeanOfRatesIsMeasuredPooledAndJudged() {
        // With the gain g = √100·E and E ~ Exp(1), the hardening bound is below 1.
        SyntheticLink link = SyntheticLink.alone(1, 100);
        double rate = new SimpsonIntegrator()
                .integrate(1 << 20, power -> Math.exp(-power) * Math.log1p(100 * power * power), 0, 30);
        double truth = Math.expm1(rate);
        SinrMeter meter = new SinrMeter(new MeanRate());
        meter.add(link.draw(RandomSource.of(1).generator(), 100_000));
        Pool pool = new Pool();
        pool.add(meter);

        assertThat(pool.se(COHERENCE).value()).isCloseTo(COHERENCE.spectralEfficiency(truth), within(0.05));
        assertThat(Judge.ofRun(List.of(new Comparison(meter, truth, 0)), COHERENCE, 1)
                        .verdict())
                .isEqualTo(Verdict.AGREES);
        assertThat(Judge.ofRun(List.of(new Comparison(meter, link.sinr(), 0)), COHERENCE, 1)
                        .verdict())
                .isEqualTo(Verdict.DISAGREES);
    }
}
