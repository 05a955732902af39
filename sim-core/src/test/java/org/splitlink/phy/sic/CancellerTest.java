package org.splitlink.phy.sic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.design.bounds.SinrRow;
import org.splitlink.design.bounds.UserGains;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

class CancellerTest {
    private static final int SAMPLES = 5;
    private static final int BLOCKS = 100_000;

    private static BlockArray gaussian(String name, int rows, double power) {
        BlockArray values = new BlockArray(rows, BLOCKS);
        Kernels.gaussian(RandomSource.of(1).child(name), 0, (float) Math.sqrt(power), values);
        return values;
    }

    private static BlockArray gains(String name, float meanReal, float meanImaginary, double variance) {
        BlockArray gains = gaussian(name, 1, variance);
        for (int block = 0; block < BLOCKS; block++) {
            gains.set(0, block, gains.real(0, block) + meanReal, gains.imaginary(0, block) + meanImaginary);
        }
        return gains;
    }

    /** Blocks this short make κ matter. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSinrOfWhatRemainsIsTheClosedForm(boolean dataAided) {
        Canceller canceller = dataAided ? new DataAidedCanceller() : new MeanGainCanceller();
        BlockArray common = gaussian("common", SAMPLES, 1);
        BlockArray own = gaussian("private", SAMPLES, 1);
        BlockArray samples = gaussian("noise", SAMPLES, 1);
        Kernels.addProduct(samples, gains("common gain", 3, -4, 2), common, samples);
        Kernels.addProduct(samples, gains("private gain", 2, 0, 0.5), own, samples);
        canceller.cancel(samples, common, 3, -4, samples);

        BlockArray sums = new BlockArray(2, BLOCKS);
        Kernels.correlate(samples, own, sums);
        double correlation = 0;
        double received = 0;
        double sent = 0;
        for (int block = 0; block < BLOCKS; block++) {
            correlation += sums.real(0, block);
            received += sums.real(1, block);
            sent += sums.imaginary(1, block);
        }
        double wanted = correlation * correlation / sent;
        UserGains gains = new UserGains(new double[] {2, 3}, new double[] {0, -4}, new double[] {0.5, 2});
        assertThat(wanted / (received - wanted))
                .isCloseTo(
                        SinrRow.of(0, Ids.of(1), canceller, SAMPLES)
                                .terms(gains)
                                .sinr(),
                        withinPercentage(2));
    }
}
