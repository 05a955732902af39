package org.splitlink.math.algebra;

import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.splitlink.math.signal.BlockArray;

/** Random matrices, and Commons Math as an independent statement of the algebra. */
public final class Matrices {
    private Matrices() {}

    public static Matrix random(int rows, int columns, boolean complex, Random random) {
        Matrix matrix = new Matrix(rows, columns, complex);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                matrix.set(i, j, random.nextGaussian(), complex ? random.nextGaussian() : 0);
            }
        }
        return matrix;
    }

    public static Matrix semidefinite(int size, int rank, boolean complex, Random random) {
        Matrix root = random(size, rank, complex, random);
        return root.timesHermitian(root.adjoint());
    }

    public static FieldMatrix<Complex> plain(Matrix matrix) {
        Complex[][] entries = new Complex[matrix.rows()][matrix.columns()];
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                entries[i][j] = new Complex(matrix.real(i, j), matrix.imaginary(i, j));
            }
        }
        return new Array2DRowFieldMatrix<>(entries);
    }

    /** (matrix + shift·I)⁻¹. */
    public static FieldMatrix<Complex> inverse(FieldMatrix<Complex> matrix, double shift) {
        FieldMatrix<Complex> shifted = matrix.copy();
        for (int i = 0; i < matrix.getRowDimension(); i++) {
            shifted.addToEntry(i, i, new Complex(shift));
        }
        return new FieldLUDecomposition<>(shifted).getSolver().getInverse();
    }

    /** One block's stacked columns, as the columns of a matrix. */
    public static Matrix columns(BlockArray stacked, int length, int block) {
        Matrix matrix = new Matrix(length, stacked.rows() / length, true);
        for (int row = 0; row < stacked.rows(); row++) {
            matrix.set(row % length, row / length, stacked.real(row, block), stacked.imaginary(row, block));
        }
        return matrix;
    }

    /** ‖actual − expected‖ / ‖expected‖ in the Frobenius norm. */
    public static double relativeError(Matrix actual, FieldMatrix<Complex> expected) {
        double error = 0;
        double size = 0;
        for (int i = 0; i < expected.getRowDimension(); i++) {
            for (int j = 0; j < expected.getColumnDimension(); j++) {
                Complex entry = expected.getEntry(i, j);
                error += Math.pow(
                        entry.subtract(new Complex(actual.real(i, j), actual.imaginary(i, j)))
                                .abs(),
                        2);
                size += Math.pow(entry.abs(), 2);
            }
        }
        return Math.sqrt(error / size);
    }
}
