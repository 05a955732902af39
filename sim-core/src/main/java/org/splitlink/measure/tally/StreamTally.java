package org.splitlink.measure.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.Interval;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.measure.statistics.BlockSums;
import org.splitlink.measure.statistics.Comparison;
import org.splitlink.measure.statistics.SinrEstimate;
import org.splitlink.measure.statistics.SinrMeter;
import org.splitlink.network.settings.Coherence;
import org.splitlink.storage.Stored;

/** One stream at one user over an epoch. */
final class StreamTally {
    private final boolean powered;
    private final double boundVariance;
    private final DecodeCount decodes;

    /** When the epoch ends, its estimate is taken. Only a short epoch keeps it then, in a few batches. */
    private @Nullable SinrMeter meter;

    private @Nullable SinrEstimate estimate;

    StreamTally(boolean powered, double boundVariance) {
        this(powered, boundVariance, new DecodeCount(), new SinrMeter(), null);
    }

    private StreamTally(
            boolean powered,
            double boundVariance,
            DecodeCount decodes,
            @Nullable SinrMeter meter,
            @Nullable SinrEstimate estimate) {
        this.powered = powered;
        this.boundVariance = boundVariance;
        this.decodes = decodes;
        this.meter = meter;
        this.estimate = estimate;
    }

    void add(BlockSums sums) {
        if (powered) {
            Objects.requireNonNull(meter).add(sums);
        }
    }

    boolean powered() {
        return powered;
    }

    DecodeCount decodes() {
        return decodes;
    }

    void close() {
        estimate = powered ? estimate() : null;
        meter = meterToPool();
        if (meter != null) {
            meter.coarsen();
        }
    }

    /** Null for a stream with no power, and for an epoch that is long enough to stand alone. */
    @Nullable
    SinrMeter meterToPool() {
        return powered && meter != null && meter.blocks() < ReceptionMean.LONG_EPOCH_BLOCKS ? meter : null;
    }

    /**
     * Version 1.0 stored no meter for a finished epoch. Its totals serve as one batch, if the epoch is so short that a
     * pool has enough of them.
     */
    void restoreMeter(double[] totals) {
        if (meter == null && estimate != null && estimate.blocks() <= ReceptionMean.SINGLE_BATCH_BLOCKS) {
            meter = SinrMeter.ofTotals(estimate.blocks(), totals);
        }
    }

    private SinrEstimate estimate() {
        return estimate != null ? estimate : Objects.requireNonNull(meter).estimate();
    }

    Comparison comparison(StreamResult bound, int momentBlocks) {
        return new Comparison(estimate(), Objects.requireNonNull(bound.boundSinr()), boundVariance, momentBlocks);
    }

    StreamResult result(StreamResult bound, Coherence coherence, boolean coded) {
        Interval zero = new Interval(0, 0);
        StreamResult.Measured measured =
                powered ? estimate().measured(coherence) : new StreamResult.Measured(0.0, zero, 0, zero);
        return new StreamResult(
                bound.boundSinr(), bound.boundSe(), measured, powered && coded ? decodes.result() : null);
    }

    void write(DataOutput out) throws IOException {
        out.writeBoolean(powered);
        out.writeDouble(boundVariance);
        decodes.write(out);
        Stored.writeOptional(meter, out, SinrMeter::write);
        Stored.writeOptional(estimate, out, SinrEstimate::write);
    }

    static StreamTally read(DataInput in) throws IOException {
        return new StreamTally(
                in.readBoolean(),
                in.readDouble(),
                DecodeCount.read(in),
                Stored.readOptional(in, SinrMeter::read),
                Stored.readOptional(in, SinrEstimate::read));
    }
}
