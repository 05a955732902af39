package org.splitlink.phy.receiver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Modulation;

class TrackerTest {
    private static final int ROWS = 190;
    private static final int BLOCKS = 200;

    private final Random random = new Random(1);

    private Complex gaussian(double variance) {
        return new Complex(random.nextGaussian(), random.nextGaussian()).multiply(Math.sqrt(variance / 2));
    }

    /** The gain varies about 1, and the noise level is a half or three halves of its mean. */
    @ParameterizedTest
    @CsvSource({"QPSK, 0.1, 0.3", "QAM16, 0.03, 0.03", "QAM64, 0.01, 0.005"})
    void comesCloserToEachBlocksGainAndNoiseThanTheMeansDo(Modulation modulation, double variance, double noise) {
        BlockArray samples = new BlockArray(ROWS, BLOCKS);
        Complex[] gains = new Complex[BLOCKS];
        for (int block = 0; block < BLOCKS; block++) {
            gains[block] = gaussian(variance).add(1);
            for (int row = 0; row < ROWS; row++) {
                Complex symbol = new Complex(modulation.level(random.nextInt()), modulation.level(random.nextInt()));
                Complex sample = gains[block].multiply(symbol).add(gaussian(noise * (0.5 + block % 2)));
                samples.set(row, block, (float) sample.getReal(), (float) sample.getImaginary());
            }
        }
        ChannelState state = new ChannelState(BLOCKS);

        Tracker.blind().estimate(new MeanChannel(1, 0, variance, noise), modulation, samples, state);

        double gainError = 0;
        double noiseError = 0;
        for (int block = 0; block < BLOCKS; block++) {
            Complex estimate = new Complex(state.gainReal(block), state.gainImaginary(block));
            gainError += Math.pow(estimate.subtract(gains[block]).abs(), 2) / BLOCKS;
            noiseError += Math.abs(state.noise(block) - noise * (0.5 + block % 2)) / BLOCKS;
        }
        assertThat(gainError).isLessThan(variance / 4);
        assertThat(noiseError).isLessThan(noise / 2);
    }

    @ParameterizedTest
    @EnumSource(Modulation.class)
    void staysFiniteOnSilenceAndAtExtremeSinrs(Modulation modulation) {
        for (double gain : new double[] {0, 1e-8, 1, 1e8}) {
            for (double spread : new double[] {0, 0.1}) {
                // The first block is silent.
                BlockArray samples = new BlockArray(ROWS, 2);
                for (int row = 0; row < ROWS; row++) {
                    samples.set(row, 1, (float) gain * modulation.level(row), (float) gain * modulation.level(row / 2));
                }
                ChannelState state = new ChannelState(2);

                Tracker.blind().estimate(new MeanChannel(gain, 0, spread * gain * gain, 1), modulation, samples, state);

                for (int block = 0; block < 2; block++) {
                    assertThat(state.gainReal(block) + state.gainImaginary(block))
                            .isFinite();
                    assertThat(state.noise(block)).isFinite().isPositive();
                }
            }
        }
    }
}
