package org.splitlink.design.power;

import org.splitlink.design.bounds.StreamRates;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;

/**
 * What an allocation maximises. The portions of the common streams serve it.
 *
 * @param userWeights of the users' SEs in {@link Fairness#SUM}; the other measures have none
 * @param maxStreamSe no stream counts for more than this
 */
public record Goal(StreamLayout layout, Fairness fairness, double[] userWeights, double maxStreamSe) {
    /**
     * What a fair measure loses for each user with no rate at all. It is more than any logarithm can gain, so as many as
     * possible are served, and one whom no power can reach does not spoil the measure for the others.
     */
    static final double UNSERVED = 1000;

    /** The logarithm of the measure, for the receptions' SEs. */
    public double value(double[] receptionRates) {
        double[] rates = streamRates(receptionRates);
        if (fairness == Fairness.SUM) {
            return StrictMath.log(RealArrays.dot(streamPrices(userWeights), rates));
        }
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        int served = 0;
        for (double total : new StreamRates(layout, rates).totals()) {
            if (total > 0) {
                least = Math.min(least, total);
                sum += fairness == Fairness.PROPORTIONAL ? StrictMath.log(total) : 0;
                served++;
            }
        }
        double value = fairness == Fairness.MAX_MIN ? StrictMath.log(least) : sum / served;
        return served == 0 ? Double.NEGATIVE_INFINITY : value - UNSERVED * (layout.users() - served);
    }

    /** A stream counts with the least of its receptions' SEs, up to the cap. */
    double[] streamRates(double[] receptionRates) {
        double[] rates = RealArrays.filled(layout.size(), maxStreamSe);
        for (Reception at : layout.receptions()) {
            rates[at.stream()] = Math.min(rates[at.stream()], receptionRates[at.index()]);
        }
        return rates;
    }

    /** More rate on a stream goes to the owner in whose hands it is worth most. */
    double[] streamPrices(double[] userPrices) {
        double[] prices = new double[layout.size()];
        for (int stream = 0; stream < prices.length; stream++) {
            Ids owners = layout.stream(stream).owners();
            for (int i = 0; i < owners.size(); i++) {
                prices[stream] = Math.max(prices[stream], userPrices[owners.get(i)]);
            }
        }
        return prices;
    }
}
