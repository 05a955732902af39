package org.splitlink.measure.statistics;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.splitlink.math.algebra.Interval;

/** Confidence limits far out in the tails, where the normal law cannot be taken on trust. */
final class Margins {
    /**
     * The skewness of one block's influence on the SINR at one antenna without noise, where it is the Laguerre
     * polynomial L₂ of an exponential variable. A sample that lacks the rare strong blocks looks both symmetric and
     * precise, so the margin assumes this worst case instead of estimating it.
     */
    private static final double WORST_SKEWNESS = 10;

    /** The error that single-precision samples may leave in 1/γ. */
    private static final double ROUNDING = 1e-6;

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final double tail;
    private final double normal;

    /** Each limit is wrong with a probability of at most {@code tail}. */
    Margins(double tail) {
        this.tail = tail;
        normal = -NORMAL.inverseCumulativeProbability(tail);
    }

    /** The margin in standard errors, for a mean of this many blocks whose variance is known. */
    double critical(long blocks) {
        return normal + skewAllowance(blocks);
    }

    /** The Cornish–Fisher term of a studentised mean. */
    private double skewAllowance(long blocks) {
        return WORST_SKEWNESS * (2 * normal * normal + 1) / (6 * Math.sqrt((double) blocks));
    }

    /** Limits for the true SINR, widened by the claim's own error so that the claim can be taken as exact. */
    Interval limits(Comparison comparison) {
        Estimate level = comparison.measured().level();
        double claimError = levelError(comparison.claimedSinr(), comparison.claimVariance());
        double margin = StrictMath.hypot(
                level.standardError()
                        * (level.critical(tail)
                                + skewAllowance(comparison.measured().blocks())),
                claimError * critical(comparison.momentBlocks()));
        return new Interval(
                SinrEstimate.sinrAt(Rice.lowerLimit(level.value(), margin, level.standardError())),
                SinrEstimate.sinrAt(level.value() + margin));
    }

    /** The standard error on the scale of {@link SinrEstimate#level} that goes with the variance of an SINR. */
    static double levelError(double sinr, double variance) {
        return SinrEstimate.level(sinr + Math.sqrt(variance)) - SinrEstimate.level(sinr);
    }

    /**
     * The least SINR that could hide behind one found from this many blocks. Of fades with the probability p,
     * n blocks may hold none until p reaches ln(1/tail)/n. Precoders that invert the channel have such fades.
     */
    double withUnseenFades(SinrStatistic statistic, double sinr, long blocks) {
        return statistic.withFades(sinr, ROUNDING - StrictMath.log(tail) / blocks);
    }
}
