package org.splitlink.math.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.math.signal.Simd;

/** Sizes at which the panel kernel takes over, and which no tile divides. */
class LargeProductsTest {
    private static Matrix random(int rows, int columns, boolean complex, Random random) {
        Matrix matrix = new Matrix(rows, columns, complex);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                matrix.set(i, j, random.nextGaussian(), complex ? random.nextGaussian() : 0);
            }
        }
        return matrix;
    }

    private static void assertClose(ComplexVector found, ComplexVector expected) {
        assertThat(found.minus(expected).power()).isLessThan(1e-24 * expected.power());
    }

    @ParameterizedTest
    @CsvSource({"false,false", "true,false", "false,true", "true,true"})
    void productsAndSolvesActOnAVectorAsTheirFactorsDo(boolean complexLeft, boolean complexRight) {
        Random random = new Random(1);
        Matrix left = random(259, 261, complexLeft, random);
        Matrix right = random(261, 259, complexRight, random);
        ComplexVector x = new ComplexVector(
                random.doubles(259).toArray(), random.doubles(259).toArray());

        Matrix product = left.times(right);
        assertClose(x.after(product), x.after(right).after(left));

        Matrix gram = left.timesHermitian(left.adjoint());
        assertClose(x.after(gram), x.after(left.adjoint()).after(left));

        gram.addToDiagonal(100);
        assertClose(x.after(Cholesky.of(gram).solve(product)).after(gram), x.after(product));
    }

    @Test
    void theVectorKernelHasTheBitsOfItsScalarTwin() {
        assumeTrue(Simd.ENABLED);
        Random random = new Random(2);
        double[][] left = new double[39][];
        double[][] right = new double[39][];
        Arrays.setAll(left, i -> random.doubles(39).toArray());
        Arrays.setAll(right, i -> random.doubles(37).toArray());
        double[][] found = new double[39][37];
        double[][] expected = new double[39][37];
        for (int from : new int[] {0, 20}) {
            PanelKernel.FASTEST.add(new Panel(found, -1, left, right, from, from + 19, false), 1, 39);
            PanelKernel.SCALAR.add(new Panel(expected, -1, left, right, from, from + 19, false), 1, 39);
        }
        assertThat(found).isDeepEqualTo(expected);
    }
}
