package org.splitlink.measure.statistics;

import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.ReceptionResult;

/** A weighted sum of independent measurements of SE, with its 95% interval. */
public final class MeanSe {
    private double se;
    private double variance;
    private double varianceSpread;
    private double belowSquared;
    private double aboveSquared;
    private double biasBelow;
    private double biasAbove;

    public void add(Estimate unbiased, double weight) {
        se += weight * unbiased.value();
        double error = weight * unbiased.standardError();
        variance += error * error;
        varianceSpread += error * error * error * error / unbiased.degreesOfFreedom();
    }

    /** A measurement so long that its bias does not count. Such errors add in quadrature on each side. */
    public void addLong(ReceptionResult.Measured measured, double weight) {
        se += weight * measured.se();
        double below = weight * (measured.se() - measured.seCi95().low());
        double above = weight * (measured.seCi95().high() - measured.se());
        belowSquared += below * below;
        aboveSquared += above * above;
    }

    /** A measurement whose bias is unknown. Such errors may all have one sign, so they add in full. */
    public void addBiased(ReceptionResult.Measured measured, double weight) {
        se += weight * measured.se();
        biasBelow += weight * (measured.se() - measured.seCi95().low());
        biasAbove += weight * (measured.seCi95().high() - measured.se());
    }

    public ReceptionResult.Measured measured() {
        double marginSquared = 0;
        if (varianceSpread > 0) {
            // Satterthwaite's degrees of freedom for a sum of variances.
            double margin = new Estimate(0, Math.sqrt(variance), variance * variance / varianceSpread).margin95();
            marginSquared = margin * margin;
        }
        double below = Math.sqrt(marginSquared + belowSquared) + biasBelow;
        double above = Math.sqrt(marginSquared + aboveSquared) + biasAbove;
        double value = Math.max(0, se);
        return new ReceptionResult.Measured(null, null, value, new Interval(Math.max(0, se - below), value + above));
    }
}
