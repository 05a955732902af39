package org.splitlink.design.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.design.bounds.SinrRow;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Reception;

/**
 * One site's sum rate near given shares, as Σ ln(1 + g_i·ρ_i) − λ_i·ρ_i: a gain g and a leakage price λ for each stream,
 * from its weakest reception.
 */
final class Linearisation {
    private static final int MOST_BISECTIONS = 200;

    /** A reception's SINR as wanted·ρ / (self·ρ + 1 + leakage · shares), where ρ is its own stream's share. */
    private record Ratio(double wanted, double self, double[] leakage) {
        double others(double[] shares) {
            return 1 + RealArrays.dot(leakage, shares);
        }

        double sinrPerShare(double share, double[] shares) {
            return wanted / (self * share + others(shares));
        }
    }

    /** By stream; none for a stream that may have no power. */
    private final List<List<Ratio>> ratios = new ArrayList<>();

    private final double maxSinr;
    private final double[] floors;
    private final double[] ceilings;
    private final double[] prices;

    Linearisation(SinrModel model, Ids powered, double maxStreamSe) {
        int streams = model.layout().size();
        maxSinr = model.coherence().sinr(maxStreamSe);
        floors = RealArrays.filled(streams, Double.POSITIVE_INFINITY);
        ceilings = new double[streams];
        prices = new double[streams];
        for (int stream = 0; stream < streams; stream++) {
            ratios.add(new ArrayList<>());
        }
        for (Reception at : model.layout().receptions()) {
            int stream = at.stream();
            if (powered.contains(stream)) {
                SinrRow row = model.row(at, powered);
                double[] leakage = new double[streams];
                for (int other = 0; other < streams; other++) {
                    leakage[other] = other == stream ? 0 : model.disturbance(row, at.user(), other);
                }
                ratios.get(stream)
                        .add(new Ratio(
                                model.wanted(row, at.user(), stream),
                                model.disturbance(row, at.user(), stream),
                                leakage));
            }
        }
    }

    /** In nats. */
    double sumRate(double[] shares) {
        double sum = 0;
        for (int stream = 0; stream < shares.length; stream++) {
            if (shares[stream] > 0) {
                double sinr = shares[stream] * weakest(stream, shares).sinrPerShare(shares[stream], shares);
                sum += StrictMath.log1p(Math.min(sinr, maxSinr));
            }
        }
        return sum;
    }

    private Ratio weakest(int stream, double[] shares) {
        List<Ratio> all = ratios.get(stream);
        double[] sinrs = new double[all.size()];
        for (int i = 0; i < sinrs.length && sinrs.length > 1; i++) {
            sinrs[i] = all.get(i).sinrPerShare(shares[stream], shares);
        }
        return all.get(RealArrays.indexOfMin(sinrs));
    }

    private void linearise(int stream, double[] shares) {
        Ratio ratio = weakest(stream, shares);
        double others = ratio.others(shares);
        double disturbance = others + shares[stream] * ratio.self();
        double signal = shares[stream] * ratio.wanted();
        floors[stream] = others / (ratio.wanted() + ratio.self());
        double spare = ratio.wanted() / maxSinr - ratio.self();
        ceilings[stream] = spare > 0 ? others / spare : Double.POSITIVE_INFINITY;
        prices[stream] += ratio.self() / disturbance;
        // The rate that this stream loses for each unit of added interference.
        RealArrays.add(prices, signal / (disturbance + signal) / disturbance, ratio.leakage());
    }

    /** The shares (1/(μ + λ) − 1/g)⁺ around some others, with the least μ ≥ 0 that keeps the budget. */
    double[] waterFill(double[] around) {
        Arrays.fill(prices, 0);
        for (int stream = 0; stream < prices.length; stream++) {
            if (!ratios.get(stream).isEmpty()) {
                linearise(stream, around);
            }
        }
        double[] shares = new double[floors.length];
        if (fill(0, shares) <= 1) {
            return shares;
        }
        double low = 0;
        double high = Math.min(floors.length, 1 / RealArrays.min(floors));
        for (int i = 0; i < MOST_BISECTIONS && high - low > 1e-15 * high; i++) {
            double middle = (low + high) / 2;
            if (fill(middle, shares) > 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        // At a very low SNR the total jumps between neighbouring values of μ, so come from above and scale down.
        double total = fill(low, shares);
        if (!Double.isFinite(total)) {
            total = Math.max(1, fill(high, shares));
        }
        return RealArrays.scaled(1 / total, shares);
    }

    private double fill(double multiplier, double[] shares) {
        double total = 0;
        for (int i = 0; i < shares.length; i++) {
            double share = 1 / (multiplier + prices[i]) - floors[i];
            shares[i] = share > 0 ? Math.min(share, ceilings[i]) : 0;
            total += shares[i];
        }
        return total;
    }
}
