package org.splitlink.phy.sic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

class CancellationTest {
    private static final int SAMPLES = 7;
    private static final int BLOCKS = 21;

    private final BlockArray samples = gaussian("samples");
    private final Cancellation sic = new Cancellation();

    private static BlockArray gaussian(String name) {
        BlockArray values = new BlockArray(SAMPLES, BLOCKS);
        Kernels.gaussian(RandomSource.of(1).child(name), 0, 1, values);
        return values;
    }

    /** One block of some arrays as a real matrix, with a column for each array x and one for j·x. */
    private static RealMatrix columns(List<BlockArray> arrays, int block) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(2 * SAMPLES, 2 * arrays.size());
        for (int column = 0; column < arrays.size(); column++) {
            for (int row = 0; row < SAMPLES; row++) {
                double real = arrays.get(column).real(row, block);
                double imaginary = arrays.get(column).imaginary(row, block);
                matrix.setSubMatrix(new double[][] {{real, -imaginary}, {imaginary, real}}, 2 * row, 2 * column);
            }
        }
        return matrix;
    }

    private double[] rest(int block) {
        return columns(List.of(sic.rest()), block).getColumn(0);
    }

    /** y − S·g, with the gains g from a QR decomposition. */
    private void assertResidualOfJointFit(List<BlockArray> streams) {
        for (int block = 0; block < BLOCKS; block++) {
            RealMatrix symbols = columns(streams, block);
            RealVector received = columns(List.of(samples), block).getColumnVector(0);
            RealVector gains = new QRDecomposition(symbols).getSolver().solve(received);
            assertThat(rest(block))
                    .containsExactly(received.subtract(symbols.operate(gains)).toArray(), within(1e-4));
        }
    }

    @Test
    void dataAidedSicLeavesTheResidualOfTheJointFitAfterEachStream() {
        for (boolean inSpare : new boolean[] {false, true}) {
            sic.start(new DataAidedCanceller(), samples, new BlockArray(SAMPLES, BLOCKS));
            List<BlockArray> streams = new ArrayList<>();
            for (int stream = 0; stream < 5; stream++) {
                streams.add(gaussian("stream" + stream));
                BlockArray symbols = inSpare ? sic.spare() : new BlockArray(SAMPLES, BLOCKS);
                symbols.copyFrom(streams.get(stream));

                sic.remove(symbols, 0, 0);

                assertResidualOfJointFit(streams);
            }
        }
    }

    /** In a short block, two streams of QPSK can send the same symbols. */
    @Test
    void symbolsThatRepeatEarlierOnesRemoveNothingMore() {
        BlockArray symbols = gaussian("stream");
        BlockArray scaled = new BlockArray(SAMPLES, BLOCKS);
        Kernels.scale(-0.7f, symbols, scaled);
        sic.start(new DataAidedCanceller(), samples, new BlockArray(SAMPLES, BLOCKS));

        sic.remove(symbols, 0, 0);
        sic.remove(scaled, 0, 0);

        assertResidualOfJointFit(List.of(symbols));
    }

    @Test
    void meanGainSicSubtractsEachStreamTimesItsMeanGain() {
        BlockArray first = gaussian("first");
        BlockArray second = gaussian("second");
        sic.start(new MeanGainCanceller(), samples, new BlockArray(SAMPLES, BLOCKS));

        sic.remove(first, 2, 0);
        sic.remove(second, 0, 3);

        for (int block = 0; block < BLOCKS; block++) {
            double[] expected =
                    columns(List.of(samples, first, second), block).operate(new double[] {1, 0, -2, 0, 0, -3});
            assertThat(rest(block)).containsExactly(expected, within(1e-5));
        }
    }
}
