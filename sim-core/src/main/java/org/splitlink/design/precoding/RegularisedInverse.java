package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Cholesky;
import org.splitlink.math.algebra.HermitianInverter;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.algebra.RowBasis;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/**
 * Computes E·(EᴴE + Λ)⁻¹·(I + Λ) in every block, for K columns E of about unit length and a diagonal Λ. The last factor
 * only keeps the columns' lengths near 1. One for each thread.
 *
 * <p>The two large products are in single precision. A block whose columns are too nearly dependent for that is done
 * again in double precision.
 */
final class RegularisedInverse {
    /** The most that the inverse may amplify the Gram matrix's rounding error of about 1e-7. */
    private static final double MOST_AMPLIFICATION = 3e3;

    /** A column that differs from a combination of others by no more than rounding is that combination. */
    private static final double DEPENDENT = 1e-11;

    private static final double LEAST_RIDGE = 1e-13;
    private static final double MOST_RIDGE = 1e30;

    private final int antennas;
    private final int users;
    private final double[] ridge;

    /** Λ⁻¹, or with Λ = 0 the ratios in which it grew without bound. */
    private final double[] importance;

    private final boolean regularised;
    private final Ids all;
    private final HermitianInverter inverter;
    private final List<Integer> delicateBlocks = new ArrayList<>();
    private @Nullable BlockArray weights;

    /** Λ_kk = 1/snrs[k]. */
    RegularisedInverse(int antennas, double[] snrs) {
        this(antennas, snrs, true);
    }

    private RegularisedInverse(int antennas, double[] snrs, boolean regularised) {
        this.antennas = antennas;
        this.users = snrs.length;
        this.regularised = regularised;
        this.all = Ids.upTo(users);
        this.ridge = new double[users];
        this.importance = new double[users];
        double most = Math.max(Double.MIN_NORMAL, snrs[RealArrays.indexOfMax(snrs)]);
        for (int k = 0; k < users; k++) {
            ridge[k] = regularised ? Math.max(LEAST_RIDGE, Math.min(MOST_RIDGE, 1 / snrs[k])) : 0;
            importance[k] = regularised ? 1 / ridge[k] : Math.max(LEAST_RIDGE, snrs[k] / most);
        }
        this.inverter = new HermitianInverter(users);
    }

    /** The limit Λ → 0. The powers that the columns had before they were scaled matter only if they are dependent. */
    static RegularisedInverse pseudoInverse(int antennas, double[] powers) {
        return new RegularisedInverse(antennas, powers, false);
    }

    void apply(BlockArray columns, BlockArray out) {
        weights = BlockArray.reuse(weights, users * users, columns.blocks());
        apply(columns, all, weights, out);
    }

    /** Only some columns of the result, in rising order. {@code gram} is a work area of K² rows. */
    void apply(BlockArray columns, Ids wanted, BlockArray gram, BlockArray out) {
        Kernels.innerProducts(columns, columns, antennas, gram);
        delicateBlocks.clear();
        for (int block = 0; block < columns.blocks(); block++) {
            if (!replaceGramByWeights(gram, wanted, block)) {
                delicateBlocks.add(block);
            }
        }
        out.clear();
        Kernels.addCombinations(gram.slice(0, wanted.size() * users), columns, antennas, out);
        for (int block : delicateBlocks) {
            applyInDoublePrecision(columns, wanted, block, out);
        }
    }

    /** Returns false if single precision is not enough for this block. */
    private boolean replaceGramByWeights(BlockArray gram, Ids wanted, int block) {
        for (int i = 0; i < users; i++) {
            for (int j = 0; j < i; j++) {
                inverter.set(i, j, gram.real(i * users + j, block), gram.imaginary(i * users + j, block));
            }
            inverter.set(i, i, gram.real(i * users + i, block) + ridge[i], 0);
        }
        if (!inverter.invert()) {
            return false;
        }
        for (int i = 0; i < users; i++) {
            if (inverter.real(i, i) * gram.real(i * users + i, block) > MOST_AMPLIFICATION) {
                return false;
            }
        }
        for (int row = 0; row < wanted.size(); row++) {
            int i = wanted.get(row);
            for (int j = 0; j < users; j++) {
                double real = j < i ? inverter.real(i, j) : inverter.real(j, i);
                double imaginary = j < i ? -inverter.imaginary(i, j) : inverter.imaginary(j, i);
                gram.set(row * users + j, block, (float) ((1 + ridge[i]) * real), (float) ((1 + ridge[i]) * imaginary));
            }
        }
        return true;
    }

    /** With E = U·T for an orthonormal U, the result is U·(T·Λ⁻¹·Tᴴ + I)⁻¹·T·Λ⁻¹·(I + Λ). Here all is transposed. */
    private void applyInDoublePrecision(BlockArray columns, Ids wanted, int block, BlockArray out) {
        Matrix rows = BlockColumns.read(columns, antennas, block);
        double longest = 0;
        for (int k = 0; k < users; k++) {
            longest = Math.max(longest, rows.rowPower(k));
        }
        Matrix basis = RowBasis.of(rows, DEPENDENT * longest);
        Matrix coordinates = rows.times(basis.adjoint());
        Matrix weighted = coordinates.scaled(1);
        for (int k = 0; k < users && (regularised || basis.rows() < users); k++) {
            weighted.scaleRow(k, importance[k]);
        }
        Matrix core = coordinates.adjoint().timesHermitian(weighted);
        core.addToDiagonal(regularised ? 1 : 0);
        Matrix result = Cholesky.of(core)
                .solve(weighted.rows(wanted).adjoint())
                .adjoint()
                .times(basis);
        for (int row = 0; row < wanted.size(); row++) {
            result.scaleRow(row, 1 + ridge[wanted.get(row)]);
        }
        BlockColumns.write(result, out, block);
    }
}
