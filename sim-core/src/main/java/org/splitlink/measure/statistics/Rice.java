package org.splitlink.measure.statistics;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.splitlink.math.algebra.Interval;

/**
 * Inference on ν from X = |ν + a + j·b|, with a and b standard normal. That is how a weak stream's correlation is
 * distributed: noise adds to a magnitude whatever its phase, so X overstates ν.
 */
final class Rice {
    static final double NORMAL_975 = 1.959963984540054;

    /** Above this X is normal around √(ν² + 1), to a thousandth of its deviation. */
    private static final double NEARLY_NORMAL = 20;

    private Rice() {}

    /** Every ν for which X comes no closer to ν than the observed value does in at least 5% of all cases. */
    static Interval interval95(double observed) {
        if (observed > NEARLY_NORMAL) {
            return new Interval(observed - NORMAL_975, observed + NORMAL_975);
        }
        UnivariateFunction excess = centre -> {
            double distance = Math.abs(observed - centre);
            return cumulative(centre + distance, centre) - cumulative(centre - distance, centre) - 0.95;
        };
        BrentSolver solver = new BrentSolver(1e-9);
        double low = excess.value(0) <= 0 ? 0 : solver.solve(200, excess, 0, observed);
        return new Interval(low, solver.solve(200, excess, observed, observed + 3));
    }

    /**
     * A lower limit for ν that fails no more often than a normal error exceeds {@code margin}.
     *
     * @param deviation of a and b, in the units of the other arguments
     */
    static double lowerLimit(double observed, double margin, double deviation) {
        double radial = observed - margin;
        return radial > deviation ? Math.sqrt(radial * radial - deviation * deviation) : 0;
    }

    /** P(X ≤ x), which is the chance that a Poisson count of mean x²/2 exceeds one of mean ν²/2. */
    static double cumulative(double x, double centre) {
        if (x <= 0) {
            return 0;
        }
        double mean = x * x / 2;
        double otherMean = centre * centre / 2;
        double mass = StrictMath.exp(-mean);
        double otherMass = StrictMath.exp(-otherMean);
        double otherBelow = 0;
        double probability = 0;
        for (int count = 1; count < mean + 7 * x + 20; count++) {
            otherBelow += otherMass;
            otherMass *= otherMean / count;
            mass *= mean / count;
            probability += mass * otherBelow;
        }
        return probability;
    }
}
