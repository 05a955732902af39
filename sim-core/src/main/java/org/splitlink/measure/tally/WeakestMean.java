package org.splitlink.measure.tally;

import java.util.Arrays;
import java.util.List;
import org.splitlink.math.algebra.RealArrays;

/**
 * The mean over a run of a stream's SE at its weakest receiver. The least of several noisy figures is too low, so it is
 * taken over windows of many epochs. A window ends early where the receivers change, or another becomes the weakest.
 */
final class WeakestMean {
    /** In bit/s/Hz: by how much a change of the weakest receiver may raise a window's least mean. */
    private static final double MOST_EXCESS = 0.002;

    private final long runBlocks;
    private final double windowBlocks;
    private List<String> receivers = List.of();
    private double[] measured = new double[0];
    private double[] bounds = new double[0];
    private double leastBounds;
    private long blocks;
    private double closed;

    WeakestMean(long runBlocks) {
        this.runBlocks = runBlocks;
        this.windowBlocks = Math.max(ReceptionMean.LONG_EPOCH_BLOCKS, 32 * Math.sqrt((double) runBlocks));
    }

    /** The SEs go by receiver. */
    void add(long epochBlocks, List<String> names, double[] boundSes, double[] measuredSes) {
        if (blocks >= windowBlocks
                || epochBlocks >= ReceptionMean.LONG_EPOCH_BLOCKS
                || !names.equals(receivers)
                || weakestChanges(epochBlocks, boundSes)) {
            closed += least();
            receivers = names;
            measured = new double[names.size()];
            bounds = new double[names.size()];
            leastBounds = 0;
            blocks = 0;
        }
        for (int k = 0; k < measured.length; k++) {
            measured[k] += (double) epochBlocks * measuredSes[k];
            bounds[k] += (double) epochBlocks * boundSes[k];
        }
        leastBounds += (double) epochBlocks * RealArrays.min(boundSes);
        blocks += epochBlocks;
    }

    private boolean weakestChanges(long epochBlocks, double[] boundSes) {
        double[] joined = new double[bounds.length];
        Arrays.setAll(joined, k -> bounds[k] + (double) epochBlocks * boundSes[k]);
        double excess = RealArrays.min(joined) - leastBounds - (double) epochBlocks * RealArrays.min(boundSes);
        return excess > MOST_EXCESS * (double) (blocks + epochBlocks);
    }

    private double least() {
        return blocks == 0 ? 0 : RealArrays.min(measured);
    }

    double se() {
        return Math.max(0, (closed + least()) / (double) runBlocks);
    }
}
