package org.splitlink.phy.modulation;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/** Demaps a frame of 100 blocks. An operation is one symbol, so the score is in Msymbol/s. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class DemapperBenchmark {
    private static final int ROWS = 190;
    private static final int BLOCKS = 100;

    @Param
    public Modulation modulation;

    private final Demapper demapper = new Demapper();
    private final BlockArray samples = new BlockArray(ROWS, BLOCKS);
    private final ChannelState state = new ChannelState(BLOCKS);

    @Setup
    public void draw() {
        Kernels.gaussian(RandomSource.of(1), 0, 1, samples);
        state.fill(0.8, 0.6, 0.1);
    }

    @Benchmark
    @OperationsPerInvocation(ROWS * BLOCKS)
    public float[][] demap() {
        return demapper.demap(modulation, samples, state);
    }
}
