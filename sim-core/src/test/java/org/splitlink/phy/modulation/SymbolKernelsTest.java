package org.splitlink.phy.modulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.math.signal.Simd;
import org.splitlink.phy.coding.Scrambler;

class SymbolKernelsTest {
    private static final int ROWS = 23;

    @ParameterizedTest
    @EnumSource(Modulation.class)
    void vectorAndScalarKernelsGiveTheSameBits(Modulation modulation) {
        assumeTrue(Simd.ENABLED);
        for (int blocks : new int[] {1, 7, 16, 17, 100}) {
            assertThat(outputs(SymbolKernels.INSTANCE, modulation, blocks))
                    .as("%d blocks", blocks)
                    .isDeepEqualTo(outputs(new ScalarSymbolKernels(), modulation, blocks));
        }
    }

    /** The symbols, the soft correlations and the LLRs of one noisy frame. */
    private static float[][] outputs(SymbolKernels kernels, Modulation modulation, int blocks) {
        int count = ROWS * blocks;
        BlockArray symbols = new BlockArray(ROWS, blocks);
        kernels.map(modulation, new Scrambler().planes(5, modulation.bitsPerSymbol(), count), symbols);
        BlockArray samples = new BlockArray(ROWS, blocks);
        Kernels.gaussian(RandomSource.of(1), 0, 0.2f, samples);
        Kernels.addScaled(1, symbols, samples);
        ChannelState state = new ChannelState(blocks);
        for (int block = 0; block < blocks; block++) {
            state.set(block, Math.cos(block), Math.sin(block), Math.pow(10, 1 - block % 7));
        }
        float[] levels = new float[modulation.levels()];
        for (int bits = 0; bits < levels.length; bits++) {
            levels[bits] = modulation.level(bits);
        }
        BlockArray sums = new BlockArray(2, blocks);
        kernels.correlateSoftly(levels, samples, state, sums);
        Stream<float[]> llrs = Arrays.stream(new Demapper(kernels).demap(modulation, samples, state))
                .limit(modulation.bitsPerSymbol())
                .map(plane -> Arrays.copyOf(plane, count));
        return Stream.concat(Stream.of(symbols, sums).flatMap(SymbolKernelsTest::axes), llrs)
                .toArray(float[][]::new);
    }

    private static Stream<float[]> axes(BlockArray array) {
        float[][] axes = new float[2][array.rows() * array.blocks()];
        array.collect(axes[0], axes[1]);
        return Arrays.stream(axes);
    }
}
