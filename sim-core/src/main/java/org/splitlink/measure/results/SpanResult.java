package org.splitlink.measure.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a span of blocks: an epoch, or the whole run.
 *
 * @param events what changed at the first block; empty at the start and for a refresh of statistics
 * @param verdict null without a simulation
 * @param obstacle null unless the span's own test is inconclusive
 */
public record SpanResult(
        long firstBlock,
        long blocks,
        List<String> events,
        PowerSplit design,
        List<UserResult> users,
        Sum sum,
        @Nullable Verdict verdict,
        @Nullable UndecidedStream obstacle) {

    public SpanResult(
            long firstBlock,
            long blocks,
            List<String> events,
            PowerSplit design,
            List<UserResult> users,
            Sum sum,
            @Nullable Verdict verdict) {
        this(firstBlock, blocks, events, design, users, sum, verdict, null);
    }

    /** Shares of the downlink power, and the common precoder's weights with the largest scaled to 1. */
    public record PowerSplit(double commonShare, List<Double> privateShares, List<Double> commonWeights) {}

    /** Sums over the users. The common stream counts once, at the least of its rates. */
    public record Sum(
            double boundSe,
            double boundSeWithoutSplitting,
            @Nullable Double measuredSe,
            @Nullable Double deliveredSe) {}
}
