package org.splitlink.measure.tally;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splitlink.design.bounds.StreamRates;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.measure.results.EpochBounds;
import org.splitlink.measure.results.TimeBin;
import org.splitlink.measure.statistics.SinrStatistic;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Link;
import org.splitlink.network.timeline.Frame;

/**
 * A run's course in bins of whole frames. When there are too many, neighbours merge and the width doubles, so memory
 * stays bounded and the bins do not depend on how long the run will be.
 */
public final class TimeSeries {
    /** Beyond one for each epoch. */
    private static final int MOST_BINS = 128;

    public record State(List<Bin> bins, long framesPerBin, long framesInLastBin) {}

    /**
     * Consecutive frames of one epoch. Immutable.
     *
     * @param epoch counts the epochs that the series has seen, from 0
     * @param sums those of the {@link SinrStatistic}, for each reception whose stream has power in turn
     * @param deliveredBits by user, like the decodes; all three are empty without the coded link
     */
    public record Bin(
            int epoch,
            long firstBlock,
            long blocks,
            double[] sums,
            long[] deliveredBits,
            long[] decodes,
            long[] failedDecodes) {
        public Bin plus(Bin later) {
            double[] both = sums.clone();
            RealArrays.add(both, 1, later.sums);
            return new Bin(
                    epoch,
                    firstBlock,
                    blocks + later.blocks,
                    both,
                    sum(deliveredBits, later.deliveredBits),
                    sum(decodes, later.decodes),
                    sum(failedDecodes, later.failedDecodes));
        }

        private static long[] sum(long[] some, long[] more) {
            long[] sum = Arrays.copyOf(some, more.length);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += more[i];
            }
            return sum;
        }
    }

    private List<Bin> bins;
    private long framesPerBin;
    private long framesInLastBin;

    TimeSeries() {
        this(new State(List.of(), 1, 0));
    }

    TimeSeries(State state) {
        bins = new ArrayList<>(state.bins());
        framesPerBin = state.framesPerBin();
        framesInLastBin = state.framesInLastBin();
    }

    State state() {
        return new State(List.copyOf(bins), framesPerBin, framesInLastBin);
    }

    void add(int epoch, FrameRecord record, List<Reception> powered, long[] deliveredBits) {
        Bin frame = binOf(epoch, record, powered, record.coded() == null ? new long[0] : deliveredBits);
        int last = bins.size() - 1;
        if (last >= 0 && framesInLastBin < framesPerBin && bins.get(last).epoch() == epoch) {
            bins.set(last, bins.get(last).plus(frame));
            framesInLastBin++;
            return;
        }
        if (bins.size() >= MOST_BINS + epoch) {
            mergeNeighbours();
        }
        bins.add(frame);
        framesInLastBin = 1;
    }

    private static Bin binOf(int epoch, FrameRecord record, List<Reception> powered, long[] deliveredBits) {
        Frame frame = record.frame();
        SinrStatistic statistic = SinrStatistic.of(frame.setup());
        double[] sums = new double[powered.size() * statistic.width()];
        for (int i = 0; i < powered.size(); i++) {
            statistic.add(record.measurement().of(powered.get(i)), 0, frame.blocks(), sums, i * statistic.width());
        }
        long[] decodes = new long[deliveredBits.length];
        long[] failed = new long[deliveredBits.length];
        for (FrameRecord.Decode decode : record.decodes()) {
            decodes[decode.reception().user()]++;
            failed[decode.reception().user()] += decode.intact() ? 0 : 1;
        }
        return new Bin(epoch, frame.firstBlock(), frame.blocks(), sums, deliveredBits, decodes, failed);
    }

    private void mergeNeighbours() {
        List<Bin> merged = new ArrayList<>();
        int next = 0;
        while (next < bins.size()) {
            Bin bin = bins.get(next++);
            boolean paired = next < bins.size() && bins.get(next).epoch() == bin.epoch();
            merged.add(paired ? bin.plus(bins.get(next++)) : bin);
        }
        bins = merged;
        framesPerBin *= 2;
    }

    /** Appends an epoch's bins to {@code results}, which holds those of all earlier epochs. */
    void addResults(int epoch, EpochBounds bounds, List<TimeBin> results) {
        Bin running = null;
        while (results.size() < bins.size() && bins.get(results.size()).epoch() == epoch) {
            Bin bin = bins.get(results.size());
            running = running == null ? bin : running.plus(bin);
            StreamRates rates = StreamRates.ofSinrs(bounds.layout(), sinrs(running, bounds), bounds.coherence());
            results.add(new TimeBin(bin.firstBlock(), bin.blocks(), users(bin, bounds), rates.sum()));
        }
    }

    /** The view of a bin that keeps the released fields. */
    private static List<TimeBin.UserSample> users(Bin bin, EpochBounds bounds) {
        StreamLayout layout = bounds.layout();
        double[] sinrs = sinrs(bin, bounds);
        double samples = (double) bin.blocks() * bounds.coherence().samples();
        boolean coded = bounds.setup().link().symbols() == Link.Symbols.CODED;
        List<TimeBin.UserSample> users = new ArrayList<>(layout.users());
        for (int user = 0; user < layout.users(); user++) {
            Reception common = layout.firstCommonReception(user);
            users.add(new TimeBin.UserSample(
                    bounds.userName(user),
                    common == null ? 0 : sinrs[common.index()],
                    sinrs[layout.privateReception(user).index()],
                    coded ? bin.deliveredBits()[user] / samples : null,
                    coded ? bin.decodes()[user] : 0,
                    coded ? bin.failedDecodes()[user] : 0));
        }
        return users;
    }

    /** By reception. */
    private static double[] sinrs(Bin bin, EpochBounds bounds) {
        SinrStatistic statistic = SinrStatistic.of(bounds.setup());
        double[] sinrs = new double[bounds.layout().receptions().size()];
        for (int i = 0; i < bounds.powered().size(); i++) {
            sinrs[bounds.powered().get(i).index()] = statistic.sinr(bin.sums(), i * statistic.width());
        }
        return sinrs;
    }
}
