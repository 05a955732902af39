package org.splitlink.measure.statistics;

import org.splitlink.network.settings.Setup;

/**
 * How a reception's SINR follows from sums over blocks. Meters, pools, time series and verdicts know no more of a
 * measurement than this, so another kind of bound needs only another statistic.
 */
public interface SinrStatistic {
    SinrStatistic CORRELATION = new CorrelationSinr();
    SinrStatistic ERGODIC = new ErgodicSinr();

    /** The one that measures a setup's bound. */
    static SinrStatistic of(Setup setup) {
        return setup.scheme().ergodic() ? ERGODIC : CORRELATION;
    }

    /** How many sums it keeps. */
    int width();

    /** Adds the blocks {@code from} up to {@code to}, one by one, to the sums that start at {@code at}. */
    void add(BlockSums frame, int from, int to, double[] sums, int at);

    /** From the sums that start at {@code at}. It must not change when they are all scaled alike. */
    double sinr(double[] sums, int at);

    /** Gives the jackknife's estimate of {@link SinrEstimate#level} the interval that suits this statistic. */
    Estimate withInterval(Estimate level, double[] totals);

    /** What is left of an SINR if blocks fade altogether with this probability. */
    double withFades(double sinr, double probability);
}
