package org.splitlink.measure.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.network.settings.Coherence;

/**
 * Measures one stream at one user: wanted = |Σ y·s*|² / Σ|s|², and SINR = wanted / (Σ|y|² − wanted). Nothing that it
 * reports depends on how the blocks were grouped when they were added.
 */
public final class SinrMeter {
    /** The most batches that {@link #coarsen} leaves. Halving more than these leaves enough for a jackknife. */
    public static final int COARSE_BATCHES = 2 * Estimate.FEWEST_BATCHES - 2;

    private static final int BATCHES = 512;
    private static final int REAL = 0;
    private static final int IMAGINARY = 1;
    private static final int RECEIVED = 2;
    private static final int SENT = 3;

    private final Batches batches = new Batches(4, BATCHES);

    /** From Σ y·s* as its real and imaginary part, Σ|y|² and Σ|s|², over all of the blocks. */
    public static SinrMeter ofTotals(long blocks, double[] totals) {
        SinrMeter meter = new SinrMeter();
        meter.batches.setTotals(blocks, totals);
        return meter;
    }

    /** Keeps no more than a {@link Pool} needs. */
    public void coarsen() {
        batches.coarsen(COARSE_BATCHES);
    }

    List<Batches.Batch> batches() {
        return batches.list();
    }

    public void add(BlockSums frame) {
        int block = 0;
        while (block < frame.blocks()) {
            int count = (int) Math.min(batches.room(), frame.blocks() - block);
            double[] sums = batches.sums();
            int open = batches.open();
            double real = sums[open + REAL];
            double imaginary = sums[open + IMAGINARY];
            double received = sums[open + RECEIVED];
            double sent = sums[open + SENT];
            for (int end = block + count; block < end; block++) {
                real += frame.correlationReal()[block];
                imaginary += frame.correlationImaginary()[block];
                received += frame.received()[block];
                sent += frame.sent()[block];
            }
            sums[open + REAL] = real;
            sums[open + IMAGINARY] = imaginary;
            sums[open + RECEIVED] = received;
            sums[open + SENT] = sent;
            batches.advance(count);
        }
    }

    public long blocks() {
        return batches.blocks();
    }

    public double sinr() {
        return sinr(batches.totals());
    }

    static double sinr(double[] sums) {
        double wanted = (sums[REAL] * sums[REAL] + sums[IMAGINARY] * sums[IMAGINARY]) / sums[SENT];
        if (!(sums[SENT] > 0 && wanted > 0)) {
            return 0;
        }
        return wanted / Math.max(sums[RECEIVED] - wanted, wanted / SinrEstimate.LARGEST_SINR);
    }

    /** What is known so far. */
    public SinrEstimate estimate() {
        boolean silent = blocks() > 0 && batches.totals()[SENT] == 0;
        Estimate level = silent ? new Estimate(0, 0, 1) : batches.estimate(sums -> SinrEstimate.level(sinr(sums)));
        return new SinrEstimate(blocks(), sinr(), level);
    }

    public StreamResult.Measured measured(Coherence coherence) {
        return estimate().measured(coherence);
    }

    public double seStandardError(Coherence coherence) {
        return estimate().seStandardError(coherence);
    }

    public void write(DataOutput out) throws IOException {
        batches.write(out);
    }

    public static SinrMeter read(DataInput in) throws IOException {
        SinrMeter meter = new SinrMeter();
        meter.batches.restore(in);
        return meter;
    }
}
