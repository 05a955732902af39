package org.splitlink.report;

import java.util.List;
import java.util.Objects;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.TimeBin;
import org.splitlink.measure.statistics.Estimate;

/** How well a run knows a user's delivered SE, from its spread between stretches of the run. */
final class DeliveredMargin {
    /** Few and long, since feedback ties neighbouring frames together. */
    private static final int MOST_STRETCHES = 10;

    private static final int FEWEST_STRETCHES = 5;

    private DeliveredMargin() {}

    /** Half of the 95% interval. NaN for a short run, and over several epochs, whose spread is not chance. */
    static double of(RunResult result, int user) {
        return result.epochs().size() > 1 ? Double.NaN : of(result.series(), user);
    }

    static double of(List<TimeBin> bins, int user) {
        int stretches = Math.min(MOST_STRETCHES, bins.size());
        if (stretches < FEWEST_STRETCHES) {
            return Double.NaN;
        }
        double[] delivered = new double[stretches];
        double[] blocks = new double[stretches];
        for (int index = 0; index < bins.size(); index++) {
            TimeBin bin = bins.get(index);
            int stretch = index * stretches / bins.size();
            double se = Objects.requireNonNullElse(bin.users().get(user).deliveredSe(), Double.NaN);
            delivered[stretch] += se * (double) bin.blocks();
            blocks[stretch] += (double) bin.blocks();
        }
        return Estimate.ofRatio(delivered, blocks).margin95();
    }
}
