package org.splitlink.measure.tally;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.statistics.Batches;
import org.splitlink.measure.statistics.SinrEstimate;
import org.splitlink.measure.statistics.SinrMeter;
import org.splitlink.measure.statistics.SinrStatistic;

/**
 * One reception over an epoch.
 *
 * @param sums its meter's. When the epoch has ended, only a short one keeps them, in a few batches
 * @param estimate null until the epoch has ended
 * @param decodes null if there were none
 */
public record ReceptionTally(
        Batches.@Nullable State sums,
        @Nullable SinrEstimate estimate,
        @Nullable DecodeCount decodes) {
    ReceptionTally ended(SinrStatistic statistic) {
        SinrMeter kept = meterToPool(statistic);
        if (kept != null) {
            kept.coarsen();
        }
        return new ReceptionTally(kept == null ? null : kept.state(), estimate(statistic), decodes);
    }

    SinrMeter meter(SinrStatistic statistic) {
        return new SinrMeter(statistic, Objects.requireNonNull(sums));
    }

    SinrEstimate estimate(SinrStatistic statistic) {
        return estimate != null ? estimate : meter(statistic).estimate();
    }

    /** Null for an epoch that is long enough to stand alone. */
    @Nullable
    SinrMeter meterToPool(SinrStatistic statistic) {
        return sums != null && sums.blocks() < ReceptionMean.LONG_EPOCH_BLOCKS ? meter(statistic) : null;
    }
}
