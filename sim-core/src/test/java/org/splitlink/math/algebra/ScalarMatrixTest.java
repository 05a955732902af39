package org.splitlink.math.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScalarMatrixTest {
    private static final int SIZE = 5;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void behavesAsItsEntriesWould(boolean complex) {
        Matrix other = Matrices.random(SIZE, SIZE, complex, new Random(1));
        List<UnaryOperator<Matrix>> operations = List.of(
                matrix -> matrix.times(other),
                other::times,
                matrix -> matrix.timesHermitian(matrix.adjoint()),
                matrix -> Cholesky.of(matrix).solve(other),
                matrix -> Cholesky.of(matrix).whiten(matrix),
                matrix -> Cholesky.of(other.timesHermitian(other.adjoint())).solve(matrix),
                matrix -> SemidefiniteRoot.of(matrix)
                        .times(SemidefiniteRoot.of(matrix).adjoint()),
                matrix -> sum(matrix, other),
                matrix -> sum(other, matrix),
                matrix -> sum(matrix, matrix),
                matrix -> Matrix.scalar(1, matrix.innerReal(other) + matrix.innerImaginary(other), false),
                matrix -> Matrix.scalar(1, matrix.innerReal(matrix) + matrix.trace() + matrix.rowPower(1), false));
        for (UnaryOperator<Matrix> operation : operations) {
            Matrix scalar = Matrix.scalar(SIZE, 2.5, complex);
            Matrix expected = operation.apply(scalar.dense());
            Matrix actual = operation.apply(scalar);
            assertThat(scalar.isScalar()).isTrue();
            assertThat(actual.isComplex()).isEqualTo(expected.isComplex());
            for (int m = 0; m < expected.rows(); m++) {
                for (int n = 0; n < expected.columns(); n++) {
                    assertThat(actual.real(m, n)).isCloseTo(expected.real(m, n), within(1e-10));
                    assertThat(actual.imaginary(m, n)).isCloseTo(expected.imaginary(m, n), within(1e-10));
                }
            }
        }
    }

    private static Matrix sum(Matrix left, Matrix right) {
        Matrix sum = left.scaled(1);
        sum.add(-3, right);
        return sum;
    }
}
