package org.splitlink.measure.statistics;

/**
 * A measurement, and the SINR that it should bear out.
 *
 * @param claimVariance of the claimed SINR itself, if that comes from Monte Carlo moments; otherwise 0
 * @param momentBlocks the blocks behind those moments; it does not matter when the variance is 0
 */
public record Comparison(
        SinrStatistic statistic, SinrEstimate measured, double claimedSinr, double claimVariance, long momentBlocks) {
    public Comparison(SinrMeter meter, double claimedSinr, double claimVariance, long momentBlocks) {
        this(meter.statistic(), meter.estimate(), claimedSinr, claimVariance, momentBlocks);
    }

    /** For a claim whose error, if it has one, is known to be normal. */
    public Comparison(SinrMeter meter, double claimedSinr, double claimVariance) {
        this(meter, claimedSinr, claimVariance, Long.MAX_VALUE);
    }

    /** Whether the claim is so much less certain than the measurement that more blocks would change little. */
    public boolean claimErrorDominates() {
        return Margins.levelError(claimedSinr, claimVariance)
                > 3 * measured.level().standardError();
    }
}
