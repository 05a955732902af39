package org.splitlink.math.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.math.random.RandomSource;

class KernelsTest {
    private static final RandomSource SOURCE = RandomSource.of(1);

    static BlockArray random(String label, int rows, int blocks) {
        // A slice, so that the kernels meet an offset and a stride.
        BlockArray array = new BlockArray(rows + 2, blocks);
        Kernels.gaussian(SOURCE.child(label), 0, 1, array);
        return array.slice(1, rows);
    }

    private static Complex at(BlockArray array, int row, int block) {
        return new Complex(array.real(row, block), array.imaginary(row, block));
    }

    private static void assertClose(Complex actual, Complex expected) {
        assertThat(actual.subtract(expected).abs()).isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({"1,1,1,false", "6,5,16,true", "7,13,17,false", "25,9,35,true"})
    void multipliesAsDefined(int rows, int columns, int blocks, boolean complex) {
        double[] real = new SplittableRandom(1).doubles((long) rows * columns).toArray();
        double[] imaginary =
                complex ? new SplittableRandom(2).doubles(real.length).toArray() : new double[real.length];
        for (int row = 0; row + 1 < Math.min(rows, columns); row++) {
            Arrays.fill(real, row * columns + row + 1, (row + 1) * columns, 0);
        }
        BlockArray in = random("in", columns, blocks);
        BlockArray out = random("out", rows, blocks);
        Kernels.multiply(new LinearMap(rows, columns, real, complex ? imaginary : null), in, out);
        for (int block = 0; block < blocks; block++) {
            for (int row = 0; row < rows; row++) {
                Complex sum = Complex.ZERO;
                for (int n = 0; n < columns; n++) {
                    sum = sum.add(new Complex(real[row * columns + n], imaginary[row * columns + n])
                            .multiply(at(in, n, block)));
                }
                assertClose(at(out, row, block), sum);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 7})
    void mixesMirroredRowsAsDefined(int length) {
        BlockArray before = random("columns", 2 * length, 17);
        BlockArray after = random("columns", 2 * length, 17);
        Kernels.mixMirrored(0.3f, -0.7f, after, length);
        for (int row = 0; row < before.rows(); row++) {
            int mirror = row / length * length + length - 1 - row % length;
            for (int block = 0; block < before.blocks(); block++) {
                Complex turned = at(before, mirror, block).multiply(new Complex(0, -0.7));
                assertClose(
                        at(after, row, block),
                        at(before, row, block).multiply(0.3).add(turned));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1,1,1", "2,3,4,16", "3,4,7,17", "5,2,11,33"})
    void formsProductsAsDefined(int lefts, int rights, int length, int blocks) {
        BlockArray left = random("left", lefts * length, blocks);
        BlockArray right = random("right", rights * length, blocks);
        BlockArray products = random("products", lefts * rights, blocks);
        BlockArray combined = random("left", lefts * length, blocks);
        Kernels.innerProducts(left, right, length, products);
        Kernels.addCombinations(products, right, length, combined);
        for (int block = 0; block < blocks; block++) {
            for (int p = 0; p < lefts; p++) {
                Complex[] products64 = new Complex[rights];
                Arrays.fill(products64, Complex.ZERO);
                for (int n = 0; n < length; n++) {
                    Complex sum = at(left, p * length + n, block);
                    for (int q = 0; q < rights; q++) {
                        Complex entry = at(right, q * length + n, block);
                        products64[q] = products64[q].add(
                                at(left, p * length + n, block).conjugate().multiply(entry));
                        sum = sum.add(at(products, p * rights + q, block).multiply(entry));
                    }
                    assertClose(at(combined, p * length + n, block), sum);
                }
                for (int q = 0; q < rights; q++) {
                    assertClose(at(products, p * rights + q, block), products64[q]);
                }
            }
        }
    }

    @Test
    void scalesAddsAndCorrelatesAsDefined() {
        BlockArray y = random("y", 9, 20);
        BlockArray s = random("s", 9, 20);
        BlockArray factor = random("factor", 1, 20);
        BlockArray out = new BlockArray(9, 20);
        BlockArray sums = new BlockArray(2, 20);
        Kernels.scale(2, y, out);
        Kernels.addScaled(-3, s, out);
        Kernels.addProduct(out, factor, s, out);
        Kernels.correlate(y, s, sums);
        for (int block = 0; block < 20; block++) {
            Complex correlation = Complex.ZERO;
            Complex energies = Complex.ZERO;
            for (int row = 0; row < 9; row++) {
                Complex a = at(y, row, block);
                Complex b = at(s, row, block);
                assertClose(
                        at(out, row, block),
                        a.multiply(2).add(at(factor, 0, block).subtract(3).multiply(b)));
                correlation = correlation.add(a.multiply(b.conjugate()));
                energies = energies.add(new Complex(a.abs() * a.abs(), b.abs() * b.abs()));
            }
            assertClose(at(sums, 0, block), correlation);
            assertClose(at(sums, 1, block), energies);
        }
    }

    @Test
    void vectorAndScalarKernelsGiveTheSameBits() {
        TileKernels vector = Simd.choose(TileKernels.class, new ScalarTileKernels());
        assertThat(vector).isNotInstanceOf(ScalarTileKernels.class);
        assertThat(exercise(vector)).isEqualTo(exercise(new ScalarTileKernels()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void loopsForEitherVectorWidthGiveTheScalarBits(boolean narrow) {
        assertThat(exercise(new VectorTileKernels(narrow))).isEqualTo(exercise(new ScalarTileKernels()));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 63, 64, 65, 129})
    void variatesOfAnyRowCountAreTheScalarOnesAndSpareTheirNeighbours(int rows) {
        BlockArray vector = new BlockArray(rows + 2, 16);
        BlockArray scalar = vector.copy();

        new VectorTileKernels().gaussian(SOURCE.key(), 48, 3, rows, 2, vector.values(), vector.offset(0, 1));
        new ScalarTileKernels().gaussian(SOURCE.key(), 48, 3, rows, 2, scalar.values(), scalar.offset(0, 1));

        assertThat(vector.values()).isEqualTo(scalar.values());
    }

    private static float[] exercise(TileKernels kernels) {
        BlockArray all = new BlockArray(1200, 16);
        float[] values = all.values();
        kernels.gaussian(SOURCE.key(), 77, 5, 1200, 0.7f, values, all.offset(0, 0));
        kernels.multiplyPanel(values, 20, 13, values, all.offset(0, 10), 5, values, all.offset(0, 30));
        kernels.multiplyPanel(values, 20, 0, values, all.offset(0, 10), 3, values, all.offset(0, 36));
        kernels.scale(0.3f, values, all.offset(0, 40), values, all.offset(0, 45), 96);
        kernels.addScaled(0.3f, values, all.offset(0, 50), values, all.offset(0, 55), 96);
        kernels.addProduct(all.slice(60, 4), all.slice(64, 1), all.slice(65, 4), all.slice(70, 4), 0);
        kernels.accumulate(
                new TileKernels.Product(
                        all.slice(80, 14), -1, 7, 1, all.slice(100, 21), 7, 1, all.slice(130, 6), 2, 3, 7),
                0);
        // Odd sizes meet the edges, and 70 terms take several passes.
        kernels.accumulate(
                new TileKernels.Product(
                        all.slice(250, 210), -1, 1, 3, all.slice(460, 350), 70, 1, all.slice(810, 15), 3, 5, 70),
                0);
        kernels.accumulate(
                new TileKernels.Product(
                        all.slice(830, 105), 1, 35, 1, all.slice(940, 175), 1, 5, all.slice(1120, 15), 3, 5, 35),
                0);
        kernels.addInnerProducts(0.3f, all.slice(250, 20), all.slice(270, 4), all.slice(274, 15), 1, 0);
        kernels.mixMirrored(0.3f, -0.7f, values, all.offset(0, 1140), 7);
        kernels.mixMirrored(0.3f, 0.7f, values, all.offset(0, 1150), 4);
        kernels.correlate(all.slice(140, 50), all.slice(190, 50), all.slice(240, 2), 0);
        return values;
    }

    @Test
    void spreadsASequenceOverAllBlocksAndCollectsIt() {
        float[] real = new float[60];
        float[] imaginary = new float[60];
        BlockArray original = random("sequence", 3, 20);
        original.collect(real, imaginary);
        BlockArray copy = new BlockArray(3, 20);
        copy.spread(real, imaginary);
        for (int j = 0; j < 60; j++) {
            assertThat(real[j]).isEqualTo(original.real(j / 20, j % 20));
            assertThat(at(copy, j / 20, j % 20)).isEqualTo(at(original, j / 20, j % 20));
        }
    }

    @Test
    void refusesShapesThatDoNotFit() {
        assertThatThrownBy(() -> Kernels.scale(1, new BlockArray(2, 3), new BlockArray(3, 3)))
                .hasMessageContaining("expected 3 rows");
    }
}
