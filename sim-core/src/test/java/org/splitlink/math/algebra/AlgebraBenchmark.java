package org.splitlink.math.algebra;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The design's real matrices at M = 100, and one block's complex inverse at K = 10, each beside EJML's. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class AlgebraBenchmark {
    private static final int M = 100;
    private static final int K = 10;

    private final DMatrixRMaj theirs = RandomMatrices_DDRM.symmetricPosDef(M, new Random(1));
    private final DMatrixRMaj column = CommonOps_DDRM.extractColumn(theirs, 0, null);
    private final DMatrixRMaj embedding = RandomMatrices_DDRM.symmetricPosDef(2 * K, new Random(1));
    private final Matrix ours = new Matrix(M, M, false);
    private final HermitianInverter inverter = new HermitianInverter(K);

    public AlgebraBenchmark() {
        for (int i = 0; i < M * M; i++) {
            ours.set(i / M, i % M, theirs.get(i), 0);
        }
    }

    @Benchmark
    public Object product() {
        return ours.times(ours);
    }

    @Benchmark
    public Object productEjml() {
        return CommonOps_DDRM.mult(theirs, theirs, null);
    }

    @Benchmark
    public Object solve() {
        return Cholesky.of(ours).solve(ours);
    }

    @Benchmark
    public boolean solveEjml() {
        return CommonOps_DDRM.solveSPD(theirs, theirs, new DMatrixRMaj(M, M));
    }

    @Benchmark
    public Object solveOne() {
        return Cholesky.of(ours).solve(column.getData());
    }

    @Benchmark
    public boolean solveOneEjml() {
        return CommonOps_DDRM.solveSPD(theirs, column, new DMatrixRMaj(M, 1));
    }

    @Benchmark
    public Object root() {
        return SemidefiniteRoot.of(ours);
    }

    /** EJML's Cholesky does not pivot, so a singular matrix needs its eigendecomposition. */
    @Benchmark
    public boolean rootEjml() {
        return DecompositionFactory_DDRM.eig(M, true, true).decompose(theirs.copy());
    }

    @Benchmark
    public boolean inverse() {
        for (int i = 0; i < K; i++) {
            for (int j = 0; j <= i; j++) {
                inverter.set(i, j, embedding.get(i, j), i == j ? 0 : 1e-3);
            }
        }
        return inverter.invert();
    }

    /** On a real matrix of twice the size, which is what a complex one becomes. */
    @Benchmark
    public boolean inverseEjml() {
        return CommonOps_DDRM.invertSPD(embedding, new DMatrixRMaj(2 * K, 2 * K));
    }
}
