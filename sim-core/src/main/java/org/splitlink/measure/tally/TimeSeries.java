package org.splitlink.measure.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.TimeBin;
import org.splitlink.measure.statistics.BlockSums;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.timeline.Frame;
import org.splitlink.storage.Stored;

/**
 * A run's course in bins of whole frames. When there are too many, neighbours merge and the width doubles, so memory
 * stays bounded and the bins do not depend on how long the run will be.
 */
final class TimeSeries {
    /** Beyond one for each epoch. */
    private static final int MOST_BINS = 128;

    // The columns of a user's totals: four sums for each of its two streams, then its decoding.
    private static final int COMMON = 0;
    private static final int PRIVATE = 4;
    private static final int DELIVERED_BITS = 8;
    private static final int DECODES = 9;
    private static final int FAILED_DECODES = 10;
    private static final int COLUMNS = 11;

    private static final class Bin {
        final int epoch;
        final long firstBlock;
        final double[][] totals;
        long blocks;

        Bin(int epoch, long firstBlock, int users) {
            this.epoch = epoch;
            this.firstBlock = firstBlock;
            this.totals = new double[users][COLUMNS];
        }

        void add(Bin later) {
            blocks += later.blocks;
            for (int k = 0; k < totals.length; k++) {
                for (int column = 0; column < COLUMNS; column++) {
                    totals[k][column] += later.totals[k][column];
                }
            }
        }

        void write(DataOutput out) throws IOException {
            out.writeInt(epoch);
            out.writeLong(firstBlock);
            out.writeInt(totals.length);
            out.writeLong(blocks);
            for (double[] user : totals) {
                for (double total : user) {
                    out.writeDouble(total);
                }
            }
        }

        static Bin read(DataInput in) throws IOException {
            Bin bin = new Bin(in.readInt(), in.readLong(), in.readInt());
            bin.blocks = in.readLong();
            for (double[] user : bin.totals) {
                for (int column = 0; column < COLUMNS; column++) {
                    user[column] = in.readDouble();
                }
            }
            return bin;
        }
    }

    private List<Bin> bins = new ArrayList<>();
    private long framesPerBin = 1;
    private long framesInLastBin;

    /** {@code epoch} counts the epochs that this series has seen, from 0. */
    void add(int epoch, FrameRecord record, long[] deliveredBits) {
        Frame frame = record.frame();
        if (bins.isEmpty() || framesInLastBin >= framesPerBin || bins.get(bins.size() - 1).epoch != epoch) {
            if (bins.size() >= MOST_BINS + epoch) {
                mergeNeighbours();
            }
            bins.add(new Bin(epoch, frame.firstBlock(), frame.users()));
            framesInLastBin = 0;
        }
        Bin bin = bins.get(bins.size() - 1);
        framesInLastBin++;
        bin.blocks += frame.blocks();
        FrameRecord.Coded coded = record.coded();
        for (int k = 0; k < frame.users(); k++) {
            double[] totals = bin.totals[k];
            add(totals, COMMON, record.measurement().common().get(k));
            add(totals, PRIVATE, record.measurement().privates().get(k));
            totals[DELIVERED_BITS] += (double) deliveredBits[k];
            if (coded != null) {
                for (FrameRecord.Decode decode : coded.decodes().get(k)) {
                    totals[DECODES]++;
                    totals[FAILED_DECODES] += decode.intact() ? 0 : 1;
                }
            }
        }
    }

    private static void add(double[] totals, int at, BlockSums sums) {
        double real = 0;
        double imaginary = 0;
        double received = 0;
        double sent = 0;
        for (int block = 0; block < sums.blocks(); block++) {
            real += sums.correlationReal()[block];
            imaginary += sums.correlationImaginary()[block];
            received += sums.received()[block];
            sent += sums.sent()[block];
        }
        totals[at] += real;
        totals[at + 1] += imaginary;
        totals[at + 2] += received;
        totals[at + 3] += sent;
    }

    private void mergeNeighbours() {
        List<Bin> merged = new ArrayList<>();
        int next = 0;
        while (next < bins.size()) {
            Bin bin = bins.get(next++);
            if (next < bins.size() && bins.get(next).epoch == bin.epoch) {
                bin.add(bins.get(next++));
            }
            merged.add(bin);
        }
        bins = merged;
        framesPerBin *= 2;
    }

    /** Hands each stream of an epoch the totals of its bins. */
    void restoreMeters(int epoch, EpochTally tally) {
        // Every epoch has a bin, so this one's first is not far beyond its own index.
        Bin sum = new Bin(epoch, 0, tally.users().size());
        for (int index = epoch; index < bins.size() && bins.get(index).epoch <= epoch; index++) {
            if (bins.get(index).epoch == epoch) {
                sum.add(bins.get(index));
            }
        }
        for (int k = 0; k < sum.totals.length; k++) {
            tally.users().get(k).common.restoreMeter(Arrays.copyOfRange(sum.totals[k], COMMON, PRIVATE));
            tally.users().get(k).own.restoreMeter(Arrays.copyOfRange(sum.totals[k], PRIVATE, DELIVERED_BITS));
        }
    }

    List<TimeBin> result(List<SpanResult> epochs, Coherence coherence, boolean coded) {
        List<TimeBin> series = new ArrayList<>();
        Bin running = null;
        for (Bin bin : bins) {
            if (running == null || running.epoch != bin.epoch) {
                running = new Bin(bin.epoch, bin.firstBlock, bin.totals.length);
            }
            running.add(bin);
            List<TimeBin.UserSample> users = new ArrayList<>();
            double commonSinr = Double.POSITIVE_INFINITY;
            double privateSe = 0;
            for (int k = 0; k < bin.totals.length; k++) {
                double[] totals = bin.totals[k];
                users.add(new TimeBin.UserSample(
                        epochs.get(bin.epoch).users().get(k).name(),
                        sinr(totals, COMMON),
                        sinr(totals, PRIVATE),
                        coded ? totals[DELIVERED_BITS] / (double) (bin.blocks * coherence.samples()) : null,
                        (long) totals[DECODES],
                        (long) totals[FAILED_DECODES]));
                commonSinr = Math.min(commonSinr, sinr(running.totals[k], COMMON));
                privateSe += coherence.spectralEfficiency(sinr(running.totals[k], PRIVATE));
            }
            series.add(new TimeBin(
                    bin.firstBlock, bin.blocks, users, coherence.spectralEfficiency(commonSinr) + privateSe));
        }
        return series;
    }

    private static double sinr(double[] totals, int at) {
        return SampleMeter.sinr(totals[at], totals[at + 1], totals[at + 2], totals[at + 3]);
    }

    void write(DataOutput out) throws IOException {
        Stored.writeList(bins, out, Bin::write);
        out.writeLong(framesPerBin);
        out.writeLong(framesInLastBin);
    }

    static TimeSeries read(DataInput in) throws IOException {
        TimeSeries series = new TimeSeries();
        series.bins = Stored.readList(in, Bin::read);
        series.framesPerBin = in.readLong();
        series.framesInLastBin = in.readLong();
        return series;
    }
}
