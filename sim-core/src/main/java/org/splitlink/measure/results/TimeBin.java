package org.splitlink.measure.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One point of a run's time series. It never straddles two epochs.
 *
 * @param users those present
 * @param runningSumSe the measured sum SE from the start of the epoch to the end of this bin
 */
public record TimeBin(long firstBlock, long blocks, List<UserSample> users, double runningSumSe) {

    /** Measured SINRs, and with the coded link the delivered SE and the decodes tried and failed. */
    public record UserSample(
            String name,
            double commonSinr,
            double privateSinr,
            @Nullable Double deliveredSe,
            long decodes,
            long failedDecodes) {}
}
