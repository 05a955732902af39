package org.splitlink.precoding;

import org.jspecify.annotations.Nullable;
import org.splitlink.algebra.Matrix;
import org.splitlink.estimation.Estimation;
import org.splitlink.signal.BlockArray;
import org.splitlink.signal.Kernels;
import org.splitlink.signal.LinearMap;

/**
 * The columns of (ĤĤᴴ + Z)⁻¹·Ĥ with Z = Σ Cov(h_i − ĥ_i) + I/p.
 *
 * <p>With Z = L·Lᴴ and F = L⁻¹·Ĥ that is L⁻ᴴ·F·(FᴴF + I)⁻¹, so a block needs a K×K inverse and no M×M one.
 */
public final class MmsePrecoder implements Precoder {
    @Override
    public Directions directions(Estimation estimation, double powerPerUser) {
        int users = estimation.cell().users();
        int antennas = estimation.cell().antennas();
        Matrix whitening = Regulariser.factor(estimation.errorCovarianceSum(), powerPerUser)
                .whiten(Matrix.identity(antennas));
        // Both factors get a mean gain of 1, which keeps the samples within single precision at any SNR.
        double gain = whitening.innerReal(whitening) / antennas;
        Matrix unitWhitening = whitening.scaled(1 / Math.sqrt(gain));
        LinearMap whiten = unitWhitening.toLinearMap();
        LinearMap restore = unitWhitening.adjoint().toLinearMap();
        UnitEstimates unit = new UnitEstimates(estimation);
        double[] snrs = new double[users];
        for (int k = 0; k < users; k++) {
            snrs[k] = gain * estimation.moments(k).power();
        }
        return () -> new Beamformer() {
            private final RegularisedInverse inverse = new RegularisedInverse(antennas, snrs);
            private @Nullable BlockArray scratch;

            @Override
            public void form(BlockArray observations, BlockArray estimates, BlockArray beams) {
                scratch = BlockArray.reuse(scratch, estimates.rows(), estimates.blocks());
                unit.form(observations, estimates, scratch);
                multiplyEach(whiten, scratch, beams);
                inverse.apply(beams, scratch);
                multiplyEach(restore, scratch, beams);
            }

            private void multiplyEach(LinearMap map, BlockArray in, BlockArray out) {
                for (int k = 0; k < users; k++) {
                    Kernels.multiply(map, in.part(k, antennas), out.part(k, antennas));
                }
            }
        };
    }
}
