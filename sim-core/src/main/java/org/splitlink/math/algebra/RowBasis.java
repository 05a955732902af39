package org.splitlink.math.algebra;

/** An orthonormal basis for the span of a matrix's rows, by Gram–Schmidt with the longest remainder first. EJML's pivoted QR takes only real matrices. */
public final class RowBasis {
    private RowBasis() {}

    /** The basis as rows. A remainder whose squared length is at most {@code negligible} adds nothing to it. */
    public static Matrix of(Matrix matrix, double negligible) {
        Matrix remainders = matrix.scaled(1);
        int most = Math.min(matrix.rows(), matrix.columns());
        Matrix basis = new Matrix(most, matrix.columns(), matrix.isComplex());
        double[] powers = new double[matrix.rows()];
        int rank = 0;
        for (; rank < most; rank++) {
            for (int i = 0; i < powers.length; i++) {
                powers[i] = remainders.rowPower(i);
            }
            int longest = RealArrays.indexOfMax(powers);
            if (!(powers[longest] > negligible)) {
                break;
            }
            basis.addRow(rank, 1 / Math.sqrt(powers[longest]), 0, remainders, longest, 0);
            for (int i = 0; i < powers.length; i++) {
                if (powers[i] > negligible) {
                    removeComponent(remainders, i, basis, rank);
                }
            }
        }
        return basis.top(rank);
    }

    private static void removeComponent(Matrix remainders, int row, Matrix basis, int direction) {
        double real = 0;
        double imaginary = 0;
        for (int j = 0; j < basis.columns(); j++) {
            double basisReal = basis.real(direction, j);
            double basisImaginary = basis.imaginary(direction, j);
            real += basisReal * remainders.real(row, j) + basisImaginary * remainders.imaginary(row, j);
            imaginary += basisReal * remainders.imaginary(row, j) - basisImaginary * remainders.real(row, j);
        }
        remainders.addRow(row, -real, -imaginary, basis, direction, 0);
    }
}
