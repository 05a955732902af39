package org.splitlink.store.format1;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.measure.results.DesignFigures;
import org.splitlink.measure.statistics.Batches;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.measure.statistics.SinrEstimate;
import org.splitlink.measure.tally.BitLedger;
import org.splitlink.measure.tally.DecodeCount;
import org.splitlink.measure.tally.EpochTally;
import org.splitlink.measure.tally.ReceptionTally;
import org.splitlink.measure.tally.RunTally;
import org.splitlink.measure.tally.TimeSeries;

/** A run's tally in format 1, which knew one site, one common stream, and two receptions for each user. */
public final class Format1Tally {
    /** The sums of a reception: Σ y·s* as its real and imaginary part, Σ|y|² and Σ|s|². */
    private static final int SUMS = 4;

    /** The longest epoch that is pooled when only its totals are known, since a pool needs several batches. */
    private static final int SINGLE_BATCH_BLOCKS = 50;

    /** {@code powered} goes by user, and for each by its common and then its private stream. */
    private record StoredEpoch(EpochTally tally, BitSet powered) {}

    private Format1Tally() {}

    static RunTally.State read(DataInput in) throws IOException {
        List<StoredEpoch> stored = Format1Fields.readList(in, Format1Tally::epoch);
        BitLedger.State ledger = Format1Link.ledger(in);
        List<TimeSeries.Bin> bins = Format1Fields.readList(in, from -> bin(from, stored));
        Map<Integer, TimeSeries.Bin> totals = new HashMap<>();
        bins.forEach(bin -> totals.merge(bin.epoch(), bin, TimeSeries.Bin::plus));
        totals.forEach((epoch, total) -> restoreSums(stored.get(epoch).tally().receptions(), total));
        return new RunTally.State(
                stored.stream().map(StoredEpoch::tally).toList(),
                ledger,
                new TimeSeries.State(bins, in.readLong(), in.readLong()),
                in.readLong());
    }

    /** What is skipped follows from the scenario, or from the figures that are kept. */
    private static StoredEpoch epoch(DataInput in) throws IOException {
        long firstBlock = in.readLong();
        in.readLong(); // the planned blocks
        Format1Fields.readList(in, DataInput::readUTF); // the events
        double commonShare = in.readDouble();
        List<Double> shares = Format1Fields.readList(in, DataInput::readDouble);
        shares.add(commonShare);
        double[] weights = doubles(in, in.readInt());
        double[] snrDb = new double[in.readInt()];
        double[] sinrs = new double[2 * snrDb.length];
        for (int user = 0; user < snrDb.length; user++) {
            in.readUTF(); // the name
            in.readInt(); // the pilot
            snrDb[user] = in.readDouble();
            Format1Fields.readOptional(in, from -> doubles(from, 4)); // the position and the velocity
            double[] bounds = doubles(in, 6); // the SINR and SE of each stream, the portion and the total
            sinrs[2 * user] = bounds[0];
            sinrs[2 * user + 1] = bounds[2];
        }
        in.readDouble(); // the sum SE
        double withoutSplitting = in.readDouble();
        in.readInt(); // scheme.moment_blocks
        long[] deliveredBits = new long[in.readInt()];
        double[] variances = new double[sinrs.length];
        BitSet powered = new BitSet();
        List<ReceptionTally> receptions = new ArrayList<>();
        for (int i = 0; i < sinrs.length; i++) {
            powered.set(i, in.readBoolean());
            variances[i] = in.readDouble();
            ReceptionTally reception = reception(in);
            if (powered.get(i)) {
                receptions.add(reception);
            }
            if (i % 2 == 1) {
                deliveredBits[i / 2] = in.readLong();
            }
        }
        DesignFigures design = new DesignFigures(
                snrDb,
                RealArrays.of(shares),
                powered.stream().mapToDouble(i -> sinrs[i]).toArray(),
                powered.stream().mapToDouble(i -> variances[i]).toArray(),
                weights,
                withoutSplitting);
        return new StoredEpoch(new EpochTally(firstBlock, in.readLong(), design, receptions, deliveredBits), powered);
    }

    private static ReceptionTally reception(DataInput in) throws IOException {
        DecodeCount decodes = new DecodeCount(
                Format1Fields.readOptional(in, DataInput::readUTF),
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readLong());
        return new ReceptionTally(
                Format1Fields.readOptional(in, from -> batches(from, SUMS)),
                Format1Fields.readOptional(
                        in,
                        from -> new SinrEstimate(
                                from.readLong(),
                                from.readDouble(),
                                new Estimate(from.readDouble(), from.readDouble(), from.readDouble()).asMagnitude())),
                decodes.modulation() == null ? null : decodes);
    }

    /** Batches of {@code width} sums each. An SINR meter has 4. */
    static Batches.State batches(DataInput in, int width) throws IOException {
        int full = in.readInt();
        return new Batches.State(full, in.readLong(), in.readLong(), doubles(in, (full + 1) * width));
    }

    private static TimeSeries.Bin bin(DataInput in, List<StoredEpoch> epochs) throws IOException {
        int epoch = in.readInt();
        long firstBlock = in.readLong();
        int users = in.readInt();
        long blocks = in.readLong();
        DoubleStream.Builder sums = DoubleStream.builder();
        long[][] counts = new long[3][users];
        for (int user = 0; user < users; user++) {
            for (int i = 2 * user; i < 2 * user + 2; i++) {
                double[] reception = doubles(in, SUMS);
                if (epochs.get(epoch).powered().get(i)) {
                    Arrays.stream(reception).forEach(sums);
                }
            }
            for (long[] count : counts) {
                count[user] = (long) in.readDouble();
            }
        }
        return new TimeSeries.Bin(epoch, firstBlock, blocks, sums.build().toArray(), counts[0], counts[1], counts[2]);
    }

    /** An epoch that had ended kept no batches. If it is short, the total of its time bins serves as one. */
    private static void restoreSums(List<ReceptionTally> receptions, TimeSeries.Bin total) {
        for (int i = 0; i < receptions.size(); i++) {
            ReceptionTally stored = receptions.get(i);
            if (stored.sums() == null && total.blocks() <= SINGLE_BATCH_BLOCKS) {
                double[] sums = Arrays.copyOfRange(total.sums(), i * SUMS, (i + 1) * SUMS);
                Batches.State batch = new Batches.State(1, total.blocks(), 0, sums);
                receptions.set(i, new ReceptionTally(batch, stored.estimate(), stored.decodes()));
            }
        }
    }

    private static double[] doubles(DataInput in, int count) throws IOException {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = in.readDouble();
        }
        return values;
    }
}
