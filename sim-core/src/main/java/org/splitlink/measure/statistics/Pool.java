package org.splitlink.measure.statistics;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.network.settings.Coherence;

/**
 * The samples of one reception over neighbouring epochs, taken as one measurement. An SE from n blocks is too high by
 * a term in 1/n, which no mean over epochs shrinks. The jackknife removes that term, here in its form for batches of
 * unequal size.
 */
public final class Pool {
    private final List<Batches.Batch> batches = new ArrayList<>();

    private SinrStatistic statistic = SinrStatistic.CORRELATION;

    /** All meters must have the same statistic. */
    public void add(SinrMeter meter) {
        statistic = meter.statistic();
        batches.addAll(meter.batches());
    }

    /** Whether there are enough batches for {@link #se}. */
    public boolean measurable() {
        return batches.size() >= Estimate.FEWEST_BATCHES;
    }

    /** Being unbiased, it may be negative for a very weak stream. */
    public Estimate se(Coherence coherence) {
        int count = batches.size();
        double[] totals = new double[batches.get(0).sums().length];
        double blocks = 0;
        for (Batches.Batch batch : batches) {
            blocks += (double) batch.blocks();
            for (int i = 0; i < totals.length; i++) {
                totals[i] += batch.sums()[i];
            }
        }
        double plain = coherence.spectralEfficiency(statistic.sinr(totals, 0));
        double[] shifts = new double[count];
        double[] rest = new double[totals.length];
        double bias = 0;
        for (int b = 0; b < count; b++) {
            for (int i = 0; i < totals.length; i++) {
                rest[i] = totals[i] - batches.get(b).sums()[i];
            }
            shifts[b] = coherence.spectralEfficiency(statistic.sinr(rest, 0)) - plain;
            bias += (1 - (double) batches.get(b).blocks() / blocks) * shifts[b];
        }
        double variance = 0;
        for (int b = 0; b < count; b++) {
            double others = blocks / (double) batches.get(b).blocks() - 1;
            double deviation = bias - others * shifts[b];
            variance += deviation * deviation / others / count;
        }
        return new Estimate(plain - bias, Math.sqrt(variance), count - 1);
    }
}
