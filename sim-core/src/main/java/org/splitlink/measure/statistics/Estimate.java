package org.splitlink.measure.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Interval;
import org.splitlink.math.algebra.RealArrays;

/**
 * A statistic and how well it is known.
 *
 * @param standardError infinite when there are too few blocks to tell
 * @param degreesOfFreedom of the standard error: few when there are few batches, or when a few of them dominate it
 * @param ci95 null when there are too few blocks to give one
 */
public record Estimate(
        double value,
        double standardError,
        double degreesOfFreedom,
        @Nullable Interval ci95) {
    /** With fewer batches, leaving one out changes a variance so much that the jackknife misleads. */
    static final int FEWEST_BATCHES = 5;

    /** Student's 97.5% points for whole degrees of freedom, which recur and take a root search each. */
    private static final Map<Double, Double> CRITICAL_95 = new ConcurrentHashMap<>();

    /** With Student's interval. */
    public Estimate(double value, double standardError, double degreesOfFreedom) {
        this(
                value,
                standardError,
                degreesOfFreedom,
                Double.isFinite(standardError) ? around(value, critical95(degreesOfFreedom) * standardError) : null);
    }

    private static Interval around(double value, double margin) {
        return new Interval(value - margin, value + margin);
    }

    private static double critical95(double degrees) {
        return degrees == Math.rint(degrees)
                ? CRITICAL_95.computeIfAbsent(degrees, whole -> critical(whole, 0.025))
                : critical(degrees, 0.025);
    }

    /** The mean of independent values, of which there is at least one. */
    public static Estimate ofMean(double[] values) {
        return ofRatio(values, RealArrays.filled(values.length, 1));
    }

    /** Σ amounts / Σ sizes, from independent parts of unequal size. */
    public static Estimate ofRatio(double[] amounts, double[] sizes) {
        int count = amounts.length;
        double size = RealArrays.sum(sizes);
        double ratio = RealArrays.sum(amounts) / size;
        if (count == 1) {
            return new Estimate(ratio, Double.POSITIVE_INFINITY, 1);
        }
        double[] residuals = amounts.clone();
        RealArrays.add(residuals, -ratio, sizes);
        return new Estimate(
                ratio, Math.sqrt(RealArrays.dot(residuals, residuals) * count / (count - 1)) / size, count - 1);
    }

    /** From the statistic's values with each batch left out in turn. */
    static Estimate ofJackknife(double value, double[] withoutOne) {
        int count = withoutOne.length;
        if (count < FEWEST_BATCHES) {
            return new Estimate(value, Double.POSITIVE_INFINITY, 1);
        }
        double mean = 0;
        for (double other : withoutOne) {
            mean += (other - value) / count;
        }
        double squares = 0;
        double fourthPowers = 0;
        for (double other : withoutOne) {
            double square = (other - value - mean) * (other - value - mean);
            squares += square;
            fourthPowers += square * square;
        }
        // Satterthwaite: a variance with ν degrees of freedom has the relative variance 2/ν. What heavy tails add to
        // that counts twice, because most samples lack their share of the largest values.
        double ifNormal = 2.0 / (count - 1);
        double observed = fourthPowers > 0 ? fourthPowers / (squares * squares) - 1.0 / count : 0;
        double degrees = 2 / (ifNormal + 2 * Math.max(0, observed - ifNormal));
        return new Estimate(value, Math.sqrt(squares * (count - 1) / count), degrees);
    }

    /** The error, in standard errors, that Student's t exceeds on one side with this probability. */
    double critical(double tail) {
        return critical(degreesOfFreedom, tail);
    }

    private static double critical(double degrees, double tail) {
        return -new TDistribution(null, degrees).inverseCumulativeProbability(tail);
    }

    /** How far the interval reaches above the value; NaN if there is none. */
    public double margin95() {
        return ci95 == null ? Double.NaN : ci95.high() - value;
    }

    /** For a statistic that is the magnitude of a complex mean: with Rice's interval in place of Student's. */
    public Estimate asMagnitude() {
        double scale = margin95() / Rice.NORMAL_975;
        if (!(scale > 0)) {
            return this;
        }
        Interval unit = Rice.interval95(value / scale);
        return new Estimate(
                value, standardError, degreesOfFreedom, new Interval(unit.low() * scale, unit.high() * scale));
    }

    /** Through an increasing function. The standard error becomes the effect of a step of one upwards. */
    public Estimate map(DoubleUnaryOperator function) {
        double mapped = function.applyAsDouble(value);
        return ci95 == null
                ? new Estimate(mapped, standardError, degreesOfFreedom, null)
                : new Estimate(
                        mapped,
                        function.applyAsDouble(value + standardError) - mapped,
                        degreesOfFreedom,
                        new Interval(function.applyAsDouble(ci95.low()), function.applyAsDouble(ci95.high())));
    }

    /** For a quantity that cannot be negative. */
    public Estimate atLeastZero() {
        return map(end -> Math.max(0, end));
    }
}
