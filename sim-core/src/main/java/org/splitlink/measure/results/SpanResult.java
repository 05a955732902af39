package org.splitlink.measure.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.network.Site;
import org.splitlink.network.timeline.Epoch;

/**
 * The figures of a span of blocks: an epoch, or the whole run.
 *
 * @param events what changed at the first block; empty at the start and for a refresh of statistics
 * @param streams the private ones in the order of their users, then the common ones
 * @param verdict null without a simulation
 * @param undecided null unless the span's own test is inconclusive
 */
public record SpanResult(
        long firstBlock,
        long blocks,
        List<String> events,
        PowerSplit design,
        List<Site> sites,
        List<UserResult> users,
        List<StreamResult> streams,
        Sum sum,
        @Nullable Verdict verdict,
        @Nullable UndecidedReception undecided) {

    /**
     * Shares of all sites' budgets together.
     *
     * @param commonShare of all common streams
     * @param commonWeights by user, with the largest scaled to 1; null where streams or sites have different ones
     */
    public record PowerSplit(
            double commonShare,
            List<Double> privateShares,
            @Nullable List<Double> commonWeights) {}

    /** Sums over the streams. Each counts once, at the least of its receptions. */
    public record Sum(
            double boundSe,
            double boundSeWithoutSplitting,
            @Nullable Double measuredSe,
            @Nullable Double deliveredSe) {}

    /** The bounds of a design, as those of a single block. */
    public static SpanResult of(Design design) {
        return of(design, new Epoch(0, 0, 1, List.of(), design.setup()));
    }

    /** The bounds of an epoch's design. */
    public static SpanResult of(Design design, Epoch epoch) {
        return new EpochBounds(epoch, design.layout(), DesignFigures.of(design)).result();
    }

    public SpanResult with(Verdict newVerdict, @Nullable UndecidedReception cause) {
        return new SpanResult(firstBlock, blocks, events, design, sites, users, streams, sum, newVerdict, cause);
    }
}
