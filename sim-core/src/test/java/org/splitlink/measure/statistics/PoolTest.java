package org.splitlink.measure.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.splitlink.fixtures.Setups;
import org.splitlink.network.settings.Coherence;

class PoolTest {
    private static final Coherence COHERENCE = Setups.coherence(20, 2);

    /** Gains of mean 1 and variance 1/2, with noise of power 1/2: the SINR is 1. */
    private static SinrMeter meter(int blocks, Random random) {
        SinrMeter meter = new SinrMeter();
        for (int block = 0; block < blocks; block++) {
            float real = (float) (1 + random.nextGaussian() / 2);
            float imaginary = (float) (random.nextGaussian() / 2);
            float received = real * real + imaginary * imaginary + 0.5f;
            meter.add(new BlockSums(
                    new float[] {real}, new float[] {imaginary}, new float[] {received}, new float[] {1}));
        }
        return meter;
    }

    @Test
    void coarseBatchesKeepEveryBlockAndSuffice() {
        for (int blocks = 1; blocks < 1000; blocks += 1 + blocks / 20) {
            SinrMeter meter = meter(blocks, new Random(blocks));
            double sinr = meter.sinr();
            meter.coarsen();
            assertThat(meter.blocks()).isEqualTo(blocks);
            assertThat(meter.sinr()).isCloseTo(sinr, within(1e-9));
            assertThat(meter.batches())
                    .hasSizeBetween(Math.min(blocks, Estimate.FEWEST_BATCHES), SinrMeter.COARSE_BATCHES)
                    .allMatch(batch -> batch.sums()[3] == (double) batch.blocks());
        }
    }

    @Test
    void unequalBatchesGiveAnUnbiasedSeAndItsVariance() {
        Random random = new Random(1);
        SummaryStatistics ses = new SummaryStatistics();
        SummaryStatistics variances = new SummaryStatistics();
        for (int trial = 0; trial < 20_000; trial++) {
            Pool pool = new Pool();
            for (int blocks : new int[] {1, 21, 10}) {
                SinrMeter meter = meter(blocks, random);
                meter.coarsen();
                pool.add(meter);
            }
            Estimate se = pool.se(COHERENCE);
            ses.addValue(se.value());
            variances.addValue(se.standardError() * se.standardError());
        }
        double error = Math.sqrt(ses.getVariance() / (double) ses.getN());
        assertThat(ses.getMean()).isCloseTo(COHERENCE.spectralEfficiency(1), within(4 * error));
        assertThat(variances.getMean() / ses.getVariance()).isBetween(0.95, 1.1);
    }
}
