package org.splitlink.measure.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockRateTest {
    /** The energy of n Gaussian samples has a Gamma law, so the estimate's mean is an integral. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 30, 47, 190})
    void itsMeanIsTheRateForAnyCountOfGaussianSamples(int samples) {
        GammaDistribution law = new GammaDistribution(null, samples, 1);
        double step = 0.005;
        for (double sinr : new double[] {1e-3, 0.03, 0.3, 1, 10, 1e4, 1e8}) {
            double mean = 0;
            for (double logEnergy = -30; logEnergy < 7; logEnergy += step) {
                double energy = Math.exp(logEnergy);
                mean += step * energy * law.density(energy) * BlockRate.nats(sinr, energy, samples);
            }
            assertThat(mean).as("SINR " + sinr).isCloseTo(Math.log1p(sinr), withinPercentage(0.01));
        }
    }

    /** The mean power of 10 samples alone would be 0.05 nats off for one kind of interferer or the other. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void qpskInterferenceAndGaussianInterferenceGiveTheSameRate(boolean qpsk) {
        Random random = new Random(1);
        int samples = 10;
        int blocks = 100_000;
        double mean = 0;
        for (int block = 0; block < blocks; block++) {
            double energy = 0;
            double fourthPowers = 0;
            for (int i = 0; i < samples; i++) {
                double power = 0;
                for (int part = 0; part < 2; part++) {
                    double symbol = qpsk ? Math.signum(random.nextGaussian()) : random.nextGaussian();
                    double value = 3 * symbol + random.nextGaussian();
                    power += value * value / 2;
                }
                energy += power;
                fourthPowers += power * power;
            }
            mean += BlockRate.nats(50, energy, fourthPowers, samples) / blocks;
        }
        assertThat(mean).isCloseTo(Math.log1p(50.0 / 10), within(0.004));
    }
}
