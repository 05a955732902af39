package org.splitlink.math.signal;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.splitlink.math.random.RandomSource;

/** The kernels on 64 blocks at M = 100, K = 10 and τ_d = 190, beside the library routines that they replace. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class KernelsBenchmark {
    private static final int BLOCKS = 64;
    private final double[] entries = new SplittableRandom(1).doubles(100 * 100).toArray();
    private final LinearMap map = new LinearMap(100, 100, entries, null);
    private final DMatrixRMaj matrix = DMatrixRMaj.wrap(100, 100, entries);
    private final DMatrixRMaj matrixIn = DMatrixRMaj.wrap(
            100, 2 * BLOCKS, new SplittableRandom(2).doubles(200 * BLOCKS).toArray());
    private final DMatrixRMaj matrixOut = new DMatrixRMaj(100, 2 * BLOCKS);
    private final BlockArray in = KernelsTest.random("in", 100, BLOCKS);
    private final BlockArray out = new BlockArray(100, BLOCKS);
    private final BlockArray channels = KernelsTest.random("channels", 1000, BLOCKS);
    private final BlockArray precoders = KernelsTest.random("precoders", 1100, BLOCKS);
    private final BlockArray gains = KernelsTest.random("gains", 110, BLOCKS);
    private final BlockArray symbols = KernelsTest.random("symbols", 11 * 190, BLOCKS);
    private final BlockArray samples = new BlockArray(10 * 190, BLOCKS);
    private final ZigguratSampler.NormalizedGaussian ziggurat =
            ZigguratSampler.NormalizedGaussian.of(RandomSource.of(1).generator());

    @Benchmark
    public void matrixProduct() {
        Kernels.multiply(map, in, out);
    }

    @Benchmark
    public void matrixProductEjml() {
        CommonOps_DDRM.mult(matrix, matrixIn, matrixOut);
    }

    /** 12,800 real variates. */
    @Benchmark
    public void gaussian() {
        Kernels.gaussian(RandomSource.of(1), 0, 1, out);
    }

    @Benchmark
    public void gaussianZiggurat() {
        for (int i = 0; i < 200 * BLOCKS; i++) {
            out.values()[i] = (float) ziggurat.sample();
        }
    }

    @Benchmark
    public void gains() {
        Kernels.innerProducts(channels, precoders, 100, gains);
    }

    @Benchmark
    public void downlinkSamples() {
        Kernels.addCombinations(gains, symbols, 190, samples);
    }
}
