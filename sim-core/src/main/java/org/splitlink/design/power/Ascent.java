package org.splitlink.design.power;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.RealArrays;

/**
 * Climbs from given shares to a local maximum of a goal, on ever sharper smoothings of it. It moves in the logarithms of
 * the shares, where those that differ by many orders of magnitude are alike. A share that starts at zero stays there.
 */
final class Ascent {
    /** A smoothing that lets an ascent roam. */
    static final double LOOSE = 4;

    /** One that keeps it near its start. */
    static final double TIGHT = 64;

    /** Sharp enough to tell good maxima from poor ones. */
    static final double ROUGH = 256;

    /** Within about 1e-6 of the maximum. */
    static final double EXACT = 16384;

    private static final double SHARPENING = 4;
    private static final int MOST_STEPS = 200;
    private static final double LONGEST_STEP = 3;

    /** Over the square of the sharpness, what may be left to gain when a climb ends. */
    private static final double TOLERANCE = 1e-2;

    private Landscape landscape;
    private SmoothedGoal smoothed;
    private SmoothedGoal.Point point;

    /** The lower the first {@code sharpness}, the farther it may move from the start. */
    Ascent(Landscape landscape, double[] start, double sharpness) {
        this.landscape = landscape;
        smoothed = new SmoothedGoal(landscape, sharpness, null);
        point = smoothed.at(start);
        climb();
    }

    /** Goes on until the smoothing is this sharp, and returns the shares there, which may pass a budget slightly. */
    double[] sharpenTo(double target) {
        while (smoothed.sharpness() < target) {
            smoothed = new SmoothedGoal(landscape, SHARPENING * smoothed.sharpness(), point);
            point = smoothed.at(point.shares);
            climb();
        }
        return point.shares;
    }

    /** Goes on in a landscape that is nearly the same. */
    void moveTo(Landscape other) {
        landscape = other;
        smoothed = new SmoothedGoal(other, smoothed.sharpness(), point);
        point = smoothed.at(point.shares);
        climb();
    }

    private void climb() {
        double sharpness = smoothed.sharpness();
        double tolerance = Math.max(landscape.rates().resolution(), TOLERANCE / (sharpness * sharpness));
        QuasiNewton newton = new QuasiNewton(1 / sharpness);
        SmoothedGoal.Gradient gradient = point.gradient();
        boolean fresh = true;
        for (int i = 0; i < MOST_STEPS && unrest(gradient) > tolerance; i++) {
            double[] step = advance(newton.step(gradient), gradient.slopes());
            if (step != null) {
                SmoothedGoal.Gradient before = gradient;
                gradient = point.gradient();
                newton.learn(step, before, gradient);
            } else if (fresh) {
                return;
            } else {
                newton = new QuasiNewton(1 / sharpness);
            }
            fresh = step == null;
        }
    }

    /** The fourth power of Padé's (2, 2) approximation at x/4. It is within 0.2% up to the longest step, and far cheaper. */
    private static double exp(double x) {
        double even = 1 + x * x / 192;
        double root = (even + x / 8) / (even - x / 8);
        return (root * root) * (root * root);
    }

    /** About what is left to gain. */
    private static double unrest(SmoothedGoal.Gradient gradient) {
        return RealArrays.dot(gradient.slopes(), QuasiNewton.over(gradient.slopes(), gradient.influence(), 1));
    }

    /** Moves by as much of a step as pays, and returns that part, or null if none does. */
    private double @Nullable [] advance(double[] direction, double[] slopes) {
        double[] step = new double[direction.length];
        double[] moved = new double[direction.length];
        double leastPromise =
                landscape.rates().resolution() > 1e-10 ? landscape.rates().resolution() / 10 : 1e-15;
        for (double length = 1; length > 1e-7; length /= 3) {
            for (int b = 0; b < step.length; b++) {
                step[b] = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, length * direction[b]));
                moved[b] = point.shares[b] > 0 ? Math.max(1e-100, point.shares[b] * exp(step[b])) : 0;
            }
            double promise = RealArrays.dot(slopes, step);
            if (promise > leastPromise) {
                SmoothedGoal.Point trial = smoothed.at(moved);
                if (trial.value > point.value + 0.01 * promise) {
                    point = trial;
                    return step;
                }
            }
        }
        return null;
    }
}
