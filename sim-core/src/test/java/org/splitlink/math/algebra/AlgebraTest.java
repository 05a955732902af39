package org.splitlink.math.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splitlink.math.algebra.Matrices.plain;
import static org.splitlink.math.algebra.Matrices.relativeError;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgebraTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"1,false,false", "5,true,false", "7,false,true", "67,true,true", "130,false,false"})
    void productsAndSolvesMatchTheirDefinitions(int size, boolean leftComplex, boolean rightComplex) {
        Matrix square = Matrices.semidefinite(size, 2 * size, leftComplex, random);
        Matrix right = Matrices.random(size, 3, rightComplex, random);
        assertThat(relativeError(square.times(right), plain(square).multiply(plain(right))))
                .isLessThan(1e-14);
        assertThat(relativeError(
                        right.timesHermitian(right.adjoint()), plain(right).multiply(plain(right.adjoint()))))
                .isLessThan(1e-14);
        Cholesky factors = Cholesky.of(square);
        assertThat(relativeError(square.times(factors.solve(right)), plain(right)))
                .isLessThan(1e-12);
        assertThat(relativeError(factors.whiten(factors.whiten(square).adjoint()), plain(Matrix.identity(size))))
                .isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource({"1,1,false", "9,1,true", "20,7,false", "20,7,true", "70,70,true"})
    void aRootIsLowerTrapezoidalWithTheMatrixsRank(int size, int rank, boolean complex) {
        Matrix matrix = Matrices.semidefinite(size, rank, complex, random);
        Matrix root = SemidefiniteRoot.of(matrix);
        assertThat(root.columns()).isEqualTo(rank);
        assertThat(relativeError(root.times(root.adjoint()), plain(matrix))).isLessThan(1e-12);
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < rank; j++) {
                assertThat(Math.hypot(root.real(i, j), root.imaginary(i, j))).isZero();
            }
        }
        assertThat(SemidefiniteRoot.clipped(matrix)).isSameAs(matrix);
    }

    @Test
    void negativeEigenvaluesAreClipped() {
        Matrix basis = RowBasis.of(Matrices.random(6, 6, true, random), 0);
        Matrix expected = withEigenvalues(basis, 5, 2, 1e-3, 0, 0, 0);
        Matrix clipped = SemidefiniteRoot.clipped(withEigenvalues(basis, 5, 2, 1e-3, 0, -1e-6, -1e-2));
        assertThat(relativeError(clipped, plain(expected))).isLessThan(1e-13);
    }

    private static Matrix withEigenvalues(Matrix basis, double... eigenvalues) {
        Matrix scaled = basis.scaled(1);
        for (int i = 0; i < eigenvalues.length; i++) {
            scaled.scaleRow(i, eigenvalues[i]);
        }
        return basis.adjoint().timesHermitian(scaled);
    }

    @Test
    void theNonNegativeMinimumMeetsTheOptimalityConditions() {
        for (int trial = 0; trial < 200; trial++) {
            int size = 1 + random.nextInt(12);
            Matrix root = Matrices.random(size, 1 + random.nextInt(size), false, random);
            double[] linear = new double[size];
            for (int i = 0; i < size; i++) {
                // A positive first column keeps the problem bounded where the Hessian is singular.
                root.set(i, 0, 0.5 + random.nextDouble(), 0);
                root.scaleRow(i, Math.pow(10, -3 * random.nextDouble()));
                linear[i] = 1 + random.nextDouble();
            }
            Matrix hessian = root.timesHermitian(root.adjoint());
            double[] point = NonNegativeQuadratic.minimise(hessian, linear);
            for (int i = 0; i < size; i++) {
                double slope = RealArrays.dot(hessian.realRow(i), point) - linear[i];
                assertThat(point[i]).isNotNegative();
                assertThat(point[i] > 0 ? -Math.abs(slope) : slope).isGreaterThan(-1e-7);
            }
        }
    }
}
