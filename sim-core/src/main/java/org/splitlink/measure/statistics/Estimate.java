package org.splitlink.measure.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.commons.math3.distribution.TDistribution;
import org.splitlink.measure.results.Interval;

/**
 * A statistic and how well it is known.
 *
 * @param standardError infinite when there are too few blocks to tell
 * @param degreesOfFreedom of the standard error: few when there are few batches, or when a few of them dominate it
 */
public record Estimate(double value, double standardError, double degreesOfFreedom) {
    /** With fewer batches, leaving one out changes a variance so much that the jackknife misleads. */
    static final int FEWEST_BATCHES = 5;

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
        return -new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(tail);
    }

    /** The 95% interval of a statistic that may have either sign. */
    Interval interval95() {
        double margin = critical(0.025) * standardError;
        return new Interval(value - margin, value + margin);
    }

    /** The 95% interval of a statistic that is the magnitude of a complex mean. */
    Interval magnitudeInterval95() {
        if (Double.isInfinite(standardError)) {
            return new Interval(0, standardError);
        }
        double scale = standardError * critical(0.025) / Rice.NORMAL_975;
        if (scale == 0) {
            return new Interval(value, value);
        }
        Interval unit = Rice.interval95(value / scale);
        return new Interval(unit.low() == 0 ? 0 : unit.low() * scale, unit.high() * scale);
    }

    void write(DataOutput out) throws IOException {
        out.writeDouble(value);
        out.writeDouble(standardError);
        out.writeDouble(degreesOfFreedom);
    }

    static Estimate read(DataInput in) throws IOException {
        return new Estimate(in.readDouble(), in.readDouble(), in.readDouble());
    }
}
