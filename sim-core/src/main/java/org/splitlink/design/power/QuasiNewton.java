package org.splitlink.design.power;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.math.algebra.RealArrays;

/**
 * L-BFGS: the latest steps and the gradient's changes along them stand in for the curvature, so a step costs only a few
 * passes over the beams. Commons Math has no such method.
 */
final class QuasiNewton {
    private static final int MEMORY = 20;

    private record Secant(double[] step, double[] fall, double curvature) {}

    private final List<Secant> secants = new ArrayList<>();
    private double scale;

    /** With nothing learnt, a step is {@code scale} times each slope over its influence. */
    QuasiNewton(double scale) {
        this.scale = scale;
    }

    void learn(double[] step, SmoothedGoal.Gradient before, SmoothedGoal.Gradient after) {
        double[] fall = before.slopes().clone();
        RealArrays.add(fall, -1, after.slopes());
        double curvature = RealArrays.dot(step, fall);
        if (curvature > 0) {
            scale = curvature / RealArrays.dot(fall, over(fall, after.influence(), 1));
            secants.add(new Secant(step, fall, curvature));
            if (secants.size() > MEMORY) {
                secants.remove(0);
            }
        } else {
            // The goal curves upward, as it does while a faint stream rises.
            scale *= 4;
        }
    }

    double[] step(SmoothedGoal.Gradient gradient) {
        double[] rest = gradient.slopes().clone();
        double[] along = new double[secants.size()];
        for (int i = along.length - 1; i >= 0; i--) {
            Secant secant = secants.get(i);
            along[i] = RealArrays.dot(secant.step(), rest) / secant.curvature();
            RealArrays.add(rest, -along[i], secant.fall());
        }
        double[] step = over(rest, gradient.influence(), scale);
        for (int i = 0; i < along.length; i++) {
            Secant secant = secants.get(i);
            RealArrays.add(step, along[i] - RealArrays.dot(secant.fall(), step) / secant.curvature(), secant.step());
        }
        return step;
    }

    static double[] over(double[] values, double[] divisors, double factor) {
        double[] quotients = new double[values.length];
        for (int i = 0; i < quotients.length; i++) {
            quotients[i] = factor * values[i] / divisors[i];
        }
        return quotients;
    }
}
