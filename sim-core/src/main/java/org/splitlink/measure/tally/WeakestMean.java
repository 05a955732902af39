package org.splitlink.measure.tally;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.StreamResult;

/**
 * The mean over a run of a stream's SE at its weakest receiver. The least of several noisy figures is too low, so it is
 * taken over windows of many epochs. A window ends early where the receivers change, or another becomes the weakest.
 */
final class WeakestMean {
    /** In bit/s/Hz: by how much a change of the weakest receiver may raise a window's least mean. */
    private static final double MOST_EXCESS = 0.002;

    private record Part(long blocks, StreamResult stream, double[] measuredSes) {}

    /** Sums over blocks, by receiver. */
    private static final class Window {
        final List<String> receivers;
        final double[] measured;
        final double[] bounds;
        double leastBounds;
        long blocks;

        Window(List<String> receivers) {
            this.receivers = receivers;
            measured = new double[receivers.size()];
            bounds = new double[receivers.size()];
        }

        void add(Part part, double[] boundSes) {
            RealArrays.add(measured, (double) part.blocks(), part.measuredSes());
            RealArrays.add(bounds, (double) part.blocks(), boundSes);
            leastBounds += (double) part.blocks() * part.stream().boundSe();
            blocks += part.blocks();
        }

        boolean weakestChanges(Part part, double[] boundSes) {
            double[] joined = bounds.clone();
            RealArrays.add(joined, (double) part.blocks(), boundSes);
            double excess = RealArrays.min(joined)
                    - leastBounds
                    - (double) part.blocks() * part.stream().boundSe();
            return excess > MOST_EXCESS * (double) (blocks + part.blocks());
        }

        double least() {
            return blocks == 0 ? 0 : RealArrays.min(measured);
        }
    }

    private final long runBlocks;
    private final List<Part> parts = new ArrayList<>();

    WeakestMean(long runBlocks) {
        this.runBlocks = runBlocks;
    }

    /** Takes the next epoch. Returns the place for its receptions' measured SEs, to be filled before {@link #se}. */
    double[] add(long blocks, StreamResult stream) {
        double[] measuredSes = new double[stream.receptions().size()];
        parts.add(new Part(blocks, stream, measuredSes));
        return measuredSes;
    }

    double se() {
        double windowBlocks = Math.max(ReceptionMean.LONG_EPOCH_BLOCKS, 32 * Math.sqrt((double) runBlocks));
        Window window = new Window(List.of());
        double closed = 0;
        for (Part part : parts) {
            List<ReceptionResult> receptions = part.stream().receptions();
            List<String> receivers =
                    receptions.stream().map(ReceptionResult::user).toList();
            double[] boundSes =
                    receptions.stream().mapToDouble(ReceptionResult::boundSe).toArray();
            if (window.blocks >= windowBlocks
                    || part.blocks() >= ReceptionMean.LONG_EPOCH_BLOCKS
                    || !receivers.equals(window.receivers)
                    || window.weakestChanges(part, boundSes)) {
                closed += window.least();
                window = new Window(receivers);
            }
            window.add(part, boundSes);
        }
        return Math.max(0, (closed + window.least()) / (double) runBlocks);
    }
}
