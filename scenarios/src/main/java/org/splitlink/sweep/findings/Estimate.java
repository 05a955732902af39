package org.splitlink.sweep.findings;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.Interval;

/**
 * A mean over independent drops.
 *
 * @param standardError null with a single drop, like the interval
 * @param ci95 Student's t interval
 */
public record Estimate(
        int drops,
        double mean,
        @Nullable Double standardError,
        @Nullable Interval ci95) {
    private static final Map<Integer, Double> T_QUANTILES = new ConcurrentHashMap<>();

    /** Null if there are no values. */
    static @Nullable Estimate of(double[] values) {
        int drops = values.length;
        if (drops <= 1) {
            return drops == 0 ? null : new Estimate(1, values[0], null, null);
        }
        double mean = StatUtils.mean(values);
        double standardError = StrictMath.sqrt(Math.max(0, StatUtils.variance(values, mean)) / drops);
        double margin = standardError
                * T_QUANTILES.computeIfAbsent(
                        drops - 1, freedom -> new TDistribution(null, freedom).inverseCumulativeProbability(0.975));
        return new Estimate(drops, mean, standardError, new Interval(mean - margin, mean + margin));
    }

    /** "7.481 ± 0.118", with the half-width of the interval. */
    String text() {
        return text("%.3f");
    }

    String signedText() {
        return text("%+.3f");
    }

    private String text(String meanFormat) {
        // Rounding first keeps a difference of −1e-16 from reading as a loss.
        String text = String.format(Locale.ROOT, meanFormat, Math.rint(mean * 1000) / 1000 + 0.0);
        return ci95 == null ? text : text + String.format(Locale.ROOT, " ± %.3f", ci95.high() - mean);
    }
}
