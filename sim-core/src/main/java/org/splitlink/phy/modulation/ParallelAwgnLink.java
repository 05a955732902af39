package org.splitlink.phy.modulation;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.splitlink.math.random.RandomSource;

/** Shares the codewords of an {@link AwgnLink} among threads. Whole counts add up alike in any order. */
public record ParallelAwgnLink(Supplier<AwgnLink> links, int threads) {
    private static final int BATCH = 16;

    /** {@code progress} hears, from any thread, how many codewords are done in all. */
    public AwgnLink.Tally send(double esN0Db, RandomSource source, long codewords, LongConsumer progress) {
        AtomicLong next = new AtomicLong();
        AtomicLong done = new AtomicLong();
        Supplier<AwgnLink.Tally> worker = () -> {
            try {
                AwgnLink link = links.get();
                AwgnLink.Tally tally = AwgnLink.Tally.NONE;
                for (long first = next.getAndAdd(BATCH); first < codewords; first = next.getAndAdd(BATCH)) {
                    long count = Math.min(BATCH, codewords - first);
                    tally = tally.plus(link.send(esN0Db, source, first, count));
                    progress.accept(done.addAndGet(count));
                }
                return tally;
            } finally {
                // After a failure, this ends the other workers too.
                next.set(codewords);
            }
        };
        int workers = (int) Math.min(threads, codewords / BATCH + 1);
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try {
            List<CompletableFuture<AwgnLink.Tally>> shares = Stream.generate(
                            () -> CompletableFuture.supplyAsync(worker, pool))
                    .limit(workers)
                    .toList();
            return shares.stream().map(CompletableFuture::join).reduce(AwgnLink.Tally.NONE, AwgnLink.Tally::plus);
        } finally {
            pool.shutdown();
        }
    }
}
