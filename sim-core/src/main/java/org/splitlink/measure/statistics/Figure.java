package org.splitlink.measure.statistics;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.Interval;

/**
 * A measured quantity.
 *
 * @param ci95 null when there are too few blocks to give one
 */
public record Figure(double value, @Nullable Interval ci95) {
    static Figure of(double value, Interval ci95) {
        return new Figure(value, Double.isFinite(ci95.low()) && Double.isFinite(ci95.high()) ? ci95 : null);
    }

    static Figure of(Estimate estimate) {
        return of(estimate.value(), estimate.interval95());
    }

    /** This figure through an increasing function. */
    Figure map(DoubleUnaryOperator function) {
        return new Figure(
                function.applyAsDouble(value),
                ci95 == null
                        ? null
                        : new Interval(function.applyAsDouble(ci95.low()), function.applyAsDouble(ci95.high())));
    }

    /** For a quantity that cannot be negative. */
    Figure atLeastZero() {
        return map(end -> Math.max(0, end));
    }
}
