package org.splitlink.design.estimation;

import org.splitlink.channel.Toeplitz;
import org.splitlink.math.algebra.Cholesky;
import org.splitlink.math.algebra.ComplexVector;
import org.splitlink.math.algebra.Matrix;

/**
 * A = R·Q⁻¹ and S = R·Q⁻¹·R in O(M²) steps, where R and Q are Toeplitz.
 *
 * <p>Let Z shift down by one row, J reverse, and ∇X = Z·X − X·Z, so that X[m,n+1] = X[m−1,n] − ∇X[m,n]. For a Toeplitz
 * matrix, ∇R = b_R·(J·e₀)ᵀ − e₀·(J·b_R)ᵀ, where b_R is its column M. With u = A·e₀ and d = b_R − A·b_Q, the product rule
 * gives, outside the first row and the last column,
 *
 * <pre>
 * ∇A = d·(J·Q⁻¹e₀)ᵀ + u·(J·Q⁻¹b_Q)ᵀ        ∇S = d·(J·u)ᵀ − u·(J·d)ᵀ
 * </pre>
 *
 * So each row follows from the one above it.
 */
final class ToeplitzMmse {
    /** Below this, products are quick enough. */
    private static final int LEAST_ANTENNAS = 128;

    /** Rounding grows with the condition of Q, faster than that of a solve for each column does. */
    private static final double WORST_CONDITION = 1e6;

    private final int size;
    private final Cholesky factors;
    private final ComplexVector solvedUnit;
    private final ComplexVector solvedEdge;

    /** Q is {@code signal} plus a multiple of the identity, and {@code factors} are those of its real form. */
    ToeplitzMmse(Toeplitz signal, int antennas, Cholesky factors) {
        size = antennas;
        this.factors = factors;
        ComplexVector unit = new ComplexVector(size);
        unit.push(1, 0);
        solvedUnit = solve(unit);
        solvedEdge = solve(signal.column(size));
    }

    static boolean suits(Toeplitz signal, int antennas, double noise) {
        return antennas >= LEAST_ANTENNAS && signal.normBound() <= WORST_CONDITION * noise;
    }

    /** The real form of A. */
    Matrix filter(Toeplitz r) {
        ComplexVector u = r.times(solvedUnit);
        ComplexVector d = r.column(size).minus(r.times(solvedEdge));
        return realForm(solve(r.column(0)).conjugate(), u, d, solvedUnit, u, solvedEdge);
    }

    /** The real form of S. */
    Matrix estimateCovariance(Toeplitz r) {
        ComplexVector u = r.times(solvedUnit);
        ComplexVector d = r.column(size).minus(r.times(solvedEdge));
        ComplexVector first = r.times(solve(r.column(0)));
        return realForm(first.conjugate(), first, d, u, u, new ComplexVector(size).minus(d));
    }

    /** Q⁻¹·x, through the real form: U = (I + jJ)/√2. */
    private ComplexVector solve(ComplexVector x) {
        ComplexVector turned = new ComplexVector(size);
        turned.add(0.5, x);
        turned.add(0, -0.5, x.reversed());
        ComplexVector solution = turned.solvedBy(factors);
        solution.add(0, 1, solution.reversed());
        return solution;
    }

    /**
     * Re X − (Im X)·J, for the X with this first row and column and ∇X = a·(J·b)ᵀ + c·(J·d)ᵀ. Since J·X·J is the conjugate
     * of X, each row of its upper half also gives one of the lower. Changes {@code row}.
     */
    private Matrix realForm(
            ComplexVector row,
            ComplexVector column,
            ComplexVector a,
            ComplexVector b,
            ComplexVector c,
            ComplexVector d) {
        ComplexVector rowB = b.reversed();
        ComplexVector rowD = d.reversed();
        Matrix result = new Matrix(size, size, false);
        for (int m = 0; 2 * m < size; m++) {
            if (m > 0) {
                row.add(-a.real(m), -a.imaginary(m), rowB);
                row.add(-c.real(m), -c.imaginary(m), rowD);
                row.push(column.real(m), column.imaginary(m));
            }
            store(row, result.realRow(m), result.realRow(size - 1 - m));
        }
        return result;
    }

    private static void store(ComplexVector row, double[] upper, double[] lower) {
        for (int n = 0, back = upper.length - 1; back >= 0; n++, back--) {
            lower[back] = row.real(n) + row.imaginary(back);
            upper[n] = row.real(n) - row.imaginary(back);
        }
    }
}
