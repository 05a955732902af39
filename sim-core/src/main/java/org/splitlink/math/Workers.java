package org.splitlink.math;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * The threads that a computation may use, the caller's among them. Each item of work is done by one thread, and results
 * are taken in the order of the items, so no result depends on their number.
 */
public record Workers(int threads) {
    public static final Workers ONE = new Workers(1);

    /** Fewer multiply-adds than this are over before a second thread pays. */
    private static final double LEAST_SHARED_WORK = 5e8;

    /** For a computation of about so many multiply-adds. */
    public Workers forWork(double multiplyAdds) {
        return multiplyAdds < LEAST_SHARED_WORK ? ONE : this;
    }

    /** What is left for the inside of each of so many items. */
    public Workers within(int items) {
        return items > 1 ? ONE : this;
    }

    public <T> List<T> map(int items, IntFunction<T> work) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(items);
        forEach(items, item -> results.set(item, work.apply(item)));
        List<T> list = new ArrayList<>(items);
        for (int item = 0; item < items; item++) {
            list.add(results.get(item));
        }
        return list;
    }

    public void forEach(int items, IntConsumer work) {
        run(items, false, () -> item -> item, (Integer value, int item) -> work.accept(item));
    }

    /**
     * Makes values side by side, and hands them over one at a time in the order of their items.
     *
     * @param makers gives each thread its own maker, which may reuse a value's storage for its next one
     */
    public <T> void inOrder(int items, Supplier<IntFunction<T>> makers, ObjIntConsumer<T> taker) {
        run(items, true, makers, taker);
    }

    private <T> void run(int items, boolean ordered, Supplier<IntFunction<T>> makers, ObjIntConsumer<T> taker) {
        SharedWork<T> work = new SharedWork<>(items, ordered, makers, taker);
        for (int helper = 1; helper < Math.min(threads, items); helper++) {
            ForkJoinPool.commonPool().execute(work);
        }
        work.run();
        work.awaitEnd();
    }
}
