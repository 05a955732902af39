package org.splitlink.math.signal;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import org.splitlink.math.Background;
import org.splitlink.math.random.RandomSource;

/** Calls the vector kernels until the JIT has compiled them, which takes longer than thousands of blocks. */
public final class KernelWarmUp {
    /** The first calls are interpreted, so they are short. */
    private static final int FIRST_LENGTH = 2;

    /** The JIT shapes a loop for the lengths that it has seen. */
    private static final int USUAL_LENGTH = 32;

    private static final int FIRST_CALLS = 3;
    private static final int CALLS = 24;
    private static final int USERS = 2;

    private static volatile CompletableFuture<?> ended = CompletableFuture.completedFuture(null);

    private KernelWarmUp() {}

    /** Works on two threads, so that one calls its kernels while the other waits for the JIT. */
    public static void start() {
        ended = CompletableFuture.allOf(
                Background.start("variates-warm-up", () -> repeat(KernelWarmUp::variates)),
                Background.start("products-warm-up", () -> {
                    repeat(KernelWarmUp::matrices);
                    repeat(KernelWarmUp::products);
                    repeat(KernelWarmUp::sums);
                }));
    }

    /** Waits for a warm-up that has started. A frame would only take the processor from the JIT. */
    public static void await() {
        ended.join();
    }

    private static void repeat(IntConsumer kernels) {
        for (int call = 0; call < CALLS && Simd.ENABLED; call++) {
            kernels.accept(call < FIRST_CALLS ? FIRST_LENGTH : USUAL_LENGTH);
        }
    }

    private static void variates(int length) {
        Kernels.gaussian(RandomSource.of(0), 0, 1, tile(length));
    }

    /** A full panel and a short one: a branch that the JIT has not seen would make it discard its code. */
    private static void matrices(int length) {
        int rows = LinearMap.PANEL + 1;
        double[] ones = new double[rows * length];
        Arrays.fill(ones, 1);
        Kernels.multiply(new LinearMap(rows, length, ones, null), tile(length), tile(rows));
    }

    private static void products(int length) {
        BlockArray columns = tile(USERS * length);
        Kernels.innerProducts(columns, columns, length, tile(USERS * USERS));
    }

    private static void sums(int length) {
        BlockArray in = tile(length);
        BlockArray out = tile(length);
        Kernels.addScaled(1, in, out);
        Kernels.scale(1, in, out);
        Kernels.correlate(in, out, tile(2));
        Kernels.addProduct(in, tile(1), in, out);
    }

    private static BlockArray tile(int rows) {
        return new BlockArray(rows, BlockArray.LANES);
    }
}
