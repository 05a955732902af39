package org.splitlink.math.algebra;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Square roots of Hermitian positive semi-definite matrices, singular ones included.
 *
 * <p>Plain Cholesky breaks down on a singular matrix. With the largest remaining diagonal entry as each pivot it is
 * stable and stops at the numerical rank, in a third of the time of EJML's eigendecomposition. EJML has no pivoted Cholesky, and another root would turn a seed into other channels.
 */
public final class SemidefiniteRoot {
    /** Directions with less than this part of the largest diagonal entry are left out. */
    private static final double RANK_TOLERANCE = 1e-12;

    /** The relative error of L·Lᴴ that counts as rounding. */
    private static final double RESIDUAL_TOLERANCE = 1e-11;

    private SemidefiniteRoot() {}

    /** A lower trapezoidal L with L·Lᴴ = matrix, and as many columns as its numerical rank. */
    public static Matrix of(Matrix matrix) {
        if (matrix.isScalar()) {
            double value = matrix.real(0, 0);
            return value > 0
                    ? Matrix.scalar(matrix.rows(), Math.sqrt(value), matrix.isComplex())
                    : new Matrix(matrix.rows(), 0, matrix.isComplex());
        }
        Matrix rows = pivotedRows(matrix);
        triangulate(rows);
        return rows.adjoint();
    }

    /** The matrix itself if it is semi-definite, and otherwise with its negative eigenvalues clipped at zero. */
    public static Matrix clipped(Matrix matrix) {
        Matrix rows = pivotedRows(matrix.dense());
        Matrix residual = rows.adjoint().timesHermitian(rows);
        residual.add(-1, matrix);
        boolean semidefinite =
                Math.sqrt(residual.innerReal(residual)) <= RESIDUAL_TOLERANCE * Math.sqrt(matrix.innerReal(matrix));
        return semidefinite ? matrix : withoutNegativeEigenvalues(matrix);
    }

    /** U with Uᴴ·U = matrix. */
    private static Matrix pivotedRows(Matrix matrix) {
        int size = matrix.rows();
        Matrix upper = new Matrix(size, size, matrix.isComplex());
        Matrix lower = new Matrix(size, size, matrix.isComplex());
        double[] remaining = new double[size];
        for (int i = 0; i < size; i++) {
            remaining[i] = matrix.real(i, i);
        }
        double negligible = Math.max(0, RANK_TOLERANCE * remaining[RealArrays.indexOfMax(remaining)]);
        int rank = 0;
        for (; rank < size; rank++) {
            int pivot = RealArrays.indexOfMax(remaining);
            if (!(remaining[pivot] > negligible)) {
                break;
            }
            upper.addRow(rank, 1, 0, matrix, pivot, 0);
            upper.addRows(rank, -1, lower, pivot, upper, 0, rank, 0, size);
            upper.scaleRow(rank, 1 / Math.sqrt(remaining[pivot]));
            for (int i = 0; i < size; i++) {
                double real = upper.real(rank, i);
                double imaginary = upper.imaginary(rank, i);
                lower.set(i, rank, real, -imaginary);
                remaining[i] -= real * real + imaginary * imaginary;
            }
            remaining[pivot] = 0;
        }
        return upper.top(rank);
    }

    /** Householder reflections, which leave Uᴴ·U as it is, make U upper trapezoidal. */
    private static void triangulate(Matrix upper) {
        int rank = upper.rows();
        int size = upper.columns();
        for (int j = 0; j + 1 < rank; j++) {
            Matrix mirror = mirrorAdjoint(upper, j);
            double mirrorPower = mirror.rowPower(0);
            if (mirrorPower > Double.MIN_NORMAL) {
                Matrix along = new Matrix(1, size, upper.isComplex());
                along.addRows(0, 2 / mirrorPower, mirror, 0, upper, j, rank, j, size);
                for (int i = j; i < rank; i++) {
                    upper.addRow(i, -mirror.real(0, i), mirror.imaginary(0, i), along, 0, j);
                }
            }
            for (int i = j + 1; i < rank; i++) {
                upper.set(i, j, 0, 0);
            }
        }
    }

    /** vᴴ, for the reflection along v that clears column j below the diagonal. */
    private static Matrix mirrorAdjoint(Matrix upper, int j) {
        Matrix mirror = new Matrix(1, upper.rows(), upper.isComplex());
        for (int i = j; i < upper.rows(); i++) {
            mirror.set(0, i, upper.real(i, j), -upper.imaginary(i, j));
        }
        double length = Math.sqrt(mirror.rowPower(0));
        double real = mirror.real(0, j);
        double imaginary = mirror.imaginary(0, j);
        double head = Math.sqrt(real * real + imaginary * imaginary);
        if (head > 0) {
            mirror.set(0, j, real + length * (real / head), imaginary + length * (imaginary / head));
        } else {
            mirror.set(0, j, length, 0);
        }
        return mirror;
    }

    /** EJML has no Hermitian eigensolver, so this works on the real embedding [Re −Im; Im Re]. */
    private static Matrix withoutNegativeEigenvalues(Matrix matrix) {
        int size = matrix.rows();
        double scale = Math.sqrt(matrix.innerReal(matrix));
        DMatrixRMaj embedding = new DMatrixRMaj(2 * size, 2 * size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                embedding.set(i, j, matrix.real(i, j) / scale);
                embedding.set(size + i, size + j, matrix.real(i, j) / scale);
                embedding.set(size + i, j, matrix.imaginary(i, j) / scale);
                embedding.set(i, size + j, -matrix.imaginary(i, j) / scale);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(2 * size, true, true);
        if (!eigen.decompose(embedding)) {
            throw new ArithmeticException("the eigendecomposition of a covariance did not converge");
        }
        Matrix rows = new Matrix(2 * size, size, true);
        for (int e = 0; e < 2 * size; e++) {
            // The embedding has every eigenvalue twice.
            double amplitude = Math.sqrt(scale * Math.max(0, eigen.getEigenvalue(e).real) / 2);
            DMatrixRMaj vector = eigen.getEigenVector(e);
            for (int i = 0; i < size; i++) {
                rows.set(e, i, amplitude * vector.get(i), -amplitude * vector.get(size + i));
            }
        }
        return rows.adjoint().timesHermitian(rows);
    }
}
