package org.splitlink.design.power;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Cholesky;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;

/** The gradient and curvature (the negated Hessian) of a measure by the logarithms of the shares, built term by term. */
final class QuadraticModel {
    /** Terms with less weight than this, in a measure of order 1, change no step that matters. */
    private static final double NEGLIGIBLE = 1e-15;

    private final double[] gradient;
    private final double[] influence;
    private final Matrix curvature;

    QuadraticModel(int streams) {
        gradient = new double[streams];
        influence = new double[streams];
        curvature = new Matrix(streams, streams, false);
    }

    double[] gradient() {
        return gradient;
    }

    /** Adds weight·ln γ, for the SINR of a stream whose denominator is made up of these parts. */
    void addLogSinr(double weight, int stream, double[] parts) {
        gradient[stream] += weight;
        influence[stream] += weight;
        for (int i = 0; i < parts.length; i++) {
            gradient[i] -= weight * parts[i];
            influence[i] += weight * parts[i];
            curvature.realRow(i)[i] += weight * parts[i];
        }
        bend(-weight, parts);
    }

    /** Adds weight·v·vᵀ to the curvature. */
    void bend(double weight, double[] direction) {
        if (Math.abs(weight) > NEGLIGIBLE) {
            curvature.addOuterProductAbove(weight, direction);
        }
    }

    /** The same for v − centre. */
    void bendAround(double[] centre, double weight, double[] direction) {
        double[] centred = direction.clone();
        RealArrays.add(centred, -1, centre);
        bend(weight, centred);
    }

    /**
     * Newton's step with each stream damped in proportion to its influence, or null if that is too little damping.
     *
     * @param pinned a stream that stays put, since the scale of the shares is free
     */
    double @Nullable [] step(double damping, int pinned) {
        Matrix damped = curvature.scaled(1);
        for (int i = 0; i < gradient.length; i++) {
            // A faint stream that gains from power has curvature −gradient. Turning the sign lets it grow by e a step.
            double extra = damping * influence[i] + 2 * Math.max(0, gradient[i]);
            damped.realRow(i)[i] += i == pinned ? 1e30 : extra + NEGLIGIBLE;
        }
        Cholesky factors = Cholesky.ofShifted(damped, 0);
        return factors == null ? null : factors.solve(gradient);
    }
}
