package org.splitlink.design.precoding;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.HermitianInverter;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.BlockSystems;
import org.splitlink.math.signal.Kernels;

/**
 * Columns of (ĤĤᴴ + Z)⁻¹·Ĥ at a site with fewer antennas than users, where this M×M system is smaller than the K×K one
 * of {@link RegularisedInverse}. Immutable.
 *
 * <p>All blocks are solved side by side in single precision. One whose system is too nearly singular for that is done
 * again in double precision.
 *
 * <p>It is for networks only. It rounds differently, and a single cell keeps the fingerprints of version 1.0.0.
 */
final class SmallArrayInverse implements Directions {
    /** In larger systems the pivots say too little about the condition. */
    private static final int MOST_ANTENNAS = 16;

    /** Of all users together. It bounds the condition, so that double precision is always enough. */
    private static final double MOST_SNR = 1e7;

    /** Powers within this factor of 1 mW keep the system far from the ends of single precision. */
    private static final double POWER_RANGE = 1e12;

    /** The most that a pivot may fall below its entry of the diagonal, whose rounding error is about 1e-7. */
    private static final float MOST_CANCELLATION = 1e3f;

    private final int antennas;
    private final Ids heard;
    private final Ids served;
    private final Matrix loading;

    /** They only keep the columns' lengths near 1. */
    private final float[] scales;

    /** Ĥ has the {@code heard} users, and Z is {@code errors} + I/p. */
    SmallArrayInverse(Estimation estimation, Ids heard, Ids served, Matrix errors, double powerPerUser) {
        this.heard = heard;
        this.served = served;
        antennas = estimation.site().antennas();
        loading = errors.scaled(1);
        loading.addToDiagonal(1 / powerPerUser);
        scales = new float[served.size()];
        for (int i = 0; i < scales.length; i++) {
            BeamMoments estimate = estimation.moments(served.get(i));
            scales[i] = Scales.single((loading.trace() / antennas + estimate.power()) * estimate.unitScale());
        }
    }

    static boolean suits(Estimation estimation, Ids heard, Matrix errors, double powerPerUser) {
        int antennas = estimation.site().antennas();
        return antennas < heard.size()
                && antennas <= MOST_ANTENNAS
                && Math.max(powerPerUser, 1 / powerPerUser) < POWER_RANGE
                && (RealArrays.sum(UnitEstimates.powers(estimation, heard, 1)) + errors.trace()) * powerPerUser
                        < MOST_SNR;
    }

    @Override
    public Beamformer newBeamformer() {
        return new Solver();
    }

    private final class Solver implements Beamformer {
        private final HermitianInverter inverter = new HermitianInverter(antennas);
        private final BlockSystems systems = new BlockSystems(antennas, MOST_CANCELLATION);
        private @Nullable BlockArray loadings;
        private @Nullable BlockArray matrices;
        private @Nullable BlockArray gathered;

        @Override
        public void form(BlockArray observations, BlockArray estimates, BlockArray beams) {
            if (served.size() == 0) {
                return;
            }
            BlockArray columns = ofHeard(estimates);
            matrices = BlockArray.reuse(matrices, antennas * antennas, beams.blocks());
            matrices.copyFrom(loadings(beams.blocks()));
            Kernels.addOuterProducts(columns, antennas, matrices);
            for (int i = 0; i < scales.length; i++) {
                Kernels.scale(scales[i], estimates.part(served.get(i), antennas), beams.part(i, antennas));
            }
            BitSet delicate = systems.solve(matrices, beams);
            for (int block = delicate.nextSetBit(0); block >= 0; block = delicate.nextSetBit(block + 1)) {
                invertInDoublePrecision(columns, block);
                for (int i = 0; i < scales.length; i++) {
                    applyInverse(estimates, i, block, beams);
                }
            }
        }

        private BlockArray ofHeard(BlockArray estimates) {
            if (estimates.rows() == heard.size() * antennas) {
                return estimates;
            }
            gathered = BlockArray.reuse(gathered, heard.size() * antennas, estimates.blocks());
            for (int k = 0; k < heard.size(); k++) {
                gathered.part(k, antennas).copyFrom(estimates.part(heard.get(k), antennas));
            }
            return gathered;
        }

        /** Z in every block, as stacked columns. */
        private BlockArray loadings(int blocks) {
            if (loadings == null || loadings.blocks() != blocks) {
                loadings = new BlockArray(antennas * antennas, blocks);
                for (int entry = 0; entry < loadings.rows(); entry++) {
                    float real = (float) loading.real(entry % antennas, entry / antennas);
                    float imaginary = (float) loading.imaginary(entry % antennas, entry / antennas);
                    for (int block = 0; block < blocks; block++) {
                        loadings.set(entry, block, real, imaginary);
                    }
                }
            }
            return loadings;
        }

        private void invertInDoublePrecision(BlockArray columns, int block) {
            for (int m = 0; m < antennas; m++) {
                for (int n = 0; n <= m; n++) {
                    double real = loading.real(m, n);
                    double imaginary = loading.imaginary(m, n);
                    for (int first = 0; first < columns.rows(); first += antennas) {
                        double a = columns.real(first + m, block);
                        double b = columns.imaginary(first + m, block);
                        double c = columns.real(first + n, block);
                        double d = columns.imaginary(first + n, block);
                        real += a * c + b * d;
                        imaginary += b * c - a * d;
                    }
                    inverter.set(m, n, real, m == n ? 0 : imaginary);
                }
            }
            if (!inverter.invert()) {
                throw new IllegalStateException("the estimates and the regulariser are not positive definite");
            }
        }

        private void applyInverse(BlockArray estimates, int beam, int block, BlockArray beams) {
            int first = served.get(beam) * antennas;
            for (int m = 0; m < antennas; m++) {
                double real = 0;
                double imaginary = 0;
                for (int n = 0; n < antennas; n++) {
                    double a = n < m ? inverter.real(m, n) : inverter.real(n, m);
                    double b = n < m ? inverter.imaginary(m, n) : -inverter.imaginary(n, m);
                    real += a * estimates.real(first + n, block) - b * estimates.imaginary(first + n, block);
                    imaginary += a * estimates.imaginary(first + n, block) + b * estimates.real(first + n, block);
                }
                beams.set(
                        beam * antennas + m, block, (float) (scales[beam] * real), (float) (scales[beam] * imaginary));
            }
        }
    }
}
