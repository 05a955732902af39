package org.splitlink.design.power;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.RealArrays;

/**
 * Climbs from given shares to a local maximum of a measure, by damped Newton steps on ever sharper smoothings of it.
 * A share that starts at zero stays there.
 */
final class Ascent {
    /** Sharp enough to tell good maxima from poor ones. */
    static final double ROUGH = 256;

    /** A power mean with this exponent is within about 1e-6 of the minimum. */
    static final double EXACT = 1 << 20;

    private static final double SHARPENING = 4;
    private static final int MOST_STEPS = 100;
    private static final double LEAST_DAMPING = 1e-7;
    private static final double LONGEST_STEP = 3;

    private final SinrRatios ratios;
    private final Fairness fairness;
    private final boolean hasMinimum;
    private double[] shares;
    private double @Nullable [] previousShares;
    private double sharpness;
    private double damping = LEAST_DAMPING;

    /** The first smoothing has the exponent {@code sharpness}. The lower, the farther it may move from the start. */
    Ascent(SinrRatios ratios, Fairness fairness, double[] start, double sharpness) {
        this.ratios = ratios;
        this.fairness = fairness;
        this.hasMinimum = fairness == Fairness.MAX_MIN || start[ratios.users()] > 0;
        this.sharpness = hasMinimum ? sharpness : EXACT;
        this.shares = RealArrays.scaled(1 / RealArrays.sum(start), start);
        this.shares = maximise(measure(shares));
    }

    /** Goes on until the smoothing is this sharp, and returns the shares there. */
    double[] sharpenTo(double target) {
        while (sharpness < target) {
            sharpness *= SHARPENING;
            SmoothedMeasure start = measure(shares);
            if (previousShares != null) {
                SmoothedMeasure predicted = measure(extrapolate(previousShares));
                start = predicted.value() > start.value() ? predicted : start;
            }
            previousShares = shares;
            shares = maximise(start);
        }
        return shares;
    }

    /** The maximum moves nearly linearly in 1/sharpness. */
    private double[] extrapolate(double[] previous) {
        double[] change = new double[shares.length];
        for (int i = 0; i < change.length; i++) {
            change[i] = shares[i] > 0 ? StrictMath.log(shares[i] / previous[i]) : 0;
        }
        return moved(shares, 1 / SHARPENING, change);
    }

    private double[] maximise(SmoothedMeasure start) {
        double tolerance = 1e-3 / sharpness;
        SmoothedMeasure current = start;
        for (int i = 0; i < MOST_STEPS && Double.isFinite(current.value()); i++) {
            QuadraticModel model = current.model();
            double[] step = step(model, RealArrays.indexOfMax(current.shares()));
            double promise = RealArrays.dot(model.gradient(), step);
            SmoothedMeasure next = searchLine(current, step, promise);
            if (next == null) {
                break;
            }
            current = next;
            boolean aStreamIsRising = step[RealArrays.indexOfMax(step)] > 0.3;
            if (promise < tolerance && !aStreamIsRising) {
                break;
            }
        }
        return current.shares();
    }

    private double[] step(QuadraticModel model, int pinned) {
        for (damping = Math.max(LEAST_DAMPING, damping / 64); damping < 1e6; damping = Math.max(1e-4, 4 * damping)) {
            double[] step = model.step(damping, pinned);
            if (step != null && Math.max(-RealArrays.min(step), step[RealArrays.indexOfMax(step)]) <= LONGEST_STEP) {
                return step;
            }
        }
        return new double[shares.length];
    }

    private @Nullable SmoothedMeasure searchLine(SmoothedMeasure from, double[] step, double promise) {
        for (double length = 1; length > 1e-7 && length * promise > 1e-14; length /= 3) {
            SmoothedMeasure trial = measure(moved(from.shares(), length, step));
            if (trial.value() > from.value() + 0.1 * length * promise) {
                return trial;
            }
        }
        return null;
    }

    private static double[] moved(double[] from, double length, double[] step) {
        double[] to = new double[from.length];
        for (int i = 0; i < to.length; i++) {
            to[i] = from[i] > 0 ? Math.max(1e-100, from[i] * StrictMath.exp(length * step[i])) : 0;
        }
        return RealArrays.scaled(1 / RealArrays.sum(to), to);
    }

    private SmoothedMeasure measure(double[] at) {
        return new SmoothedMeasure(ratios, fairness, sharpness, at);
    }
}
