package org.splitlink.measure.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.splitlink.design.Design;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;

/** Measures every {@link Term} of one design, and the SEs that users would have if they knew every block's gains. */
public final class TermMeter {
    /** One term at one user, as the design predicts it. {@code stream} may be {@link Term#NO_STREAM}. */
    public record Predicted(int user, Term term, int stream, double value) {}

    public record Measured(Predicted predicted, Estimate measured) {}

    /**
     * What has been measured so far.
     *
     * @param powers by stream, in mW
     * @param ergodicSes by reception
     */
    public record Result(double[] powers, List<Measured> terms, List<Estimate> ergodicSes) {}

    /**
     * The sums so far. Later frames change nothing in them.
     *
     * @param gains by user, and for each by the streams that have power
     * @param means of the terms that are means over blocks, in their order
     * @param ergodicSes by reception
     */
    public record State(
            double[] powers,
            List<Predicted> terms,
            List<Batches.State> gains,
            List<Batches.State> means,
            List<Batches.State> ergodicSes) {}

    /** Fewer than an SINR has, because K users have K² terms. */
    private static final int BATCHES = 128;

    /** A sum and the count of blocks. */
    private static final int MEAN_WIDTH = 2;

    private final double[] powers;
    private final Ids powered;
    private final List<Predicted> terms;
    private final List<Batches> gains;
    private final List<Batches> means;
    private final List<Batches> ergodicSes;

    public TermMeter(Design design) {
        powers = new double[design.layout().size()];
        Arrays.setAll(powers, design::power);
        powered = design.powered();
        terms = predictions(design);
        gains = empty((long) design.layout().users() * powered.size(), GainMeter.WIDTH);
        means = empty(
                terms.stream()
                        .filter(each -> each.term.measurement instanceof Term.BlockMean)
                        .count(),
                MEAN_WIDTH);
        ergodicSes = empty(design.layout().receptions().size(), MEAN_WIDTH);
    }

    public TermMeter(State state) {
        powers = state.powers;
        powered = Ids.where(powers.length, stream -> state.powers[stream] > 0);
        terms = state.terms;
        gains = restored(state.gains, GainMeter.WIDTH);
        means = restored(state.means, MEAN_WIDTH);
        ergodicSes = restored(state.ergodicSes, MEAN_WIDTH);
    }

    /** About the heap that a meter takes. */
    public static long heapBytes(StreamLayout layout) {
        return ((long) layout.users() * (layout.size() + 2)
                        + layout.receptions().size())
                * GainMeter.WIDTH
                * BATCHES
                * Double.BYTES;
    }

    /** By user. Neighbouring terms of one scope stay together for each stream. */
    private static List<Predicted> predictions(Design design) {
        Term[] all = Term.values();
        List<Predicted> terms = new ArrayList<>();
        for (int user = 0; user < design.layout().users(); user++) {
            int end = 0;
            while (end < all.length) {
                int first = end;
                while (end < all.length && all[end].scope() == all[first].scope()) {
                    end++;
                }
                for (int stream : all[first].scope().streams(design, user)) {
                    for (Term term : Arrays.copyOfRange(all, first, end)) {
                        terms.add(new Predicted(user, term, stream, term.predict(design, user, stream)));
                    }
                }
            }
        }
        return List.copyOf(terms);
    }

    /** Takes a frame, with its detail, of the design that the meter was made for. */
    public void add(Design design, FrameMeasurement frame) {
        for (int user = 0; user < design.layout().users(); user++) {
            UserBlocks blocks = new UserBlocks(design, frame, user);
            for (int stream : powered.toArray()) {
                gain(user, stream).add(blocks.gains(stream));
            }
            for (Reception reception : design.layout().receptionsAt(user)) {
                ergodicSes.get(reception.index()).addCounted(frame.blocks(), blocks.seWithKnownGains(reception));
            }
        }
        Iterator<Batches> sums = means.iterator();
        for (Predicted each : terms) {
            if (each.term.measurement instanceof Term.BlockMean mean) {
                sums.next()
                        .addCounted(
                                frame.blocks(),
                                mean.values().apply(new UserBlocks(design, frame, each.user), each.stream));
            }
        }
    }

    public long blocks() {
        return ergodicSes.get(0).blocks();
    }

    /** After at least one frame. */
    public Result result() {
        List<Measured> measured = new ArrayList<>();
        Iterator<Batches> sums = means.iterator();
        for (Predicted each : terms) {
            if (each.term.measurement instanceof Term.BlockMean mean) {
                Estimate estimate = mean(sums.next());
                measured.add(new Measured(each, mean.signed() ? estimate : estimate.atLeastZero()));
            } else if (each.term.measurement instanceof Term.OfGain ofGain) {
                measured.add(new Measured(each, ofGain.statistic().apply(gain(each.user, each.stream))));
            }
        }
        return new Result(
                powers,
                measured,
                ergodicSes.stream().map(se -> mean(se).atLeastZero()).toList());
    }

    public State state() {
        return new State(powers, terms, states(gains), states(means), states(ergodicSes));
    }

    private GainMeter gain(int user, int stream) {
        return new GainMeter(gains.get(user * powered.size() + powered.indexOf(stream)), powers[stream]);
    }

    private static Estimate mean(Batches values) {
        return values.estimate(sums -> sums[0] / sums[1]);
    }

    private static List<Batches> empty(long count, int width) {
        return LongStream.range(0, count)
                .mapToObj(each -> new Batches(width, BATCHES))
                .toList();
    }

    private static List<Batches> restored(List<Batches.State> states, int width) {
        List<Batches> all = empty(states.size(), width);
        for (int i = 0; i < all.size(); i++) {
            all.get(i).restore(states.get(i));
        }
        return all;
    }

    private static List<Batches.State> states(List<Batches> all) {
        return all.stream().map(Batches::state).toList();
    }
}
