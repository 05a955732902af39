package org.splitlink.design.wmmse;

import java.util.Arrays;
import org.splitlink.math.algebra.RealArrays;

/**
 * Turns slopes into steps: L-BFGS around a weighted-MMSE update. The update's matrices hold the stiff directions, in
 * which a precoder leaks to other users, and the latest steps teach the rest. One for each thread.
 */
final class StepRule {
    private static final int MEMORY = 6;

    /** A filter is factored again once one of its weights is off by this factor. */
    private static final double STALE = 1.5;

    private final TransmitFilter[] filters;
    private final double[] weights;
    private final double[][] steps = new double[MEMORY][0];
    private final double[][] falls = new double[MEMORY][0];
    private final double[] curvatures = new double[MEMORY];
    private final double[] along = new double[MEMORY];
    private int learnt;
    private boolean fresh;

    StepRule(int users, int streams) {
        filters = new TransmitFilter[streams];
        Arrays.setAll(filters, s -> new TransmitFilter(users));
        weights = new double[users];
    }

    /** Forgets all steps and filters. */
    void restart(int size) {
        learnt = 0;
        fresh = true;
        for (int i = 0; i < MEMORY && steps[MEMORY - 1].length != size; i++) {
            steps[i] = new double[size];
            falls[i] = new double[size];
        }
    }

    /** Returns false, and learns nothing, where the goal does not curve downward along the step. */
    boolean learn(double[] direction, double length, double[] slopeBefore, double[] slopeAfter) {
        double rise = RealArrays.dot(direction, slopeBefore);
        double fall = rise - RealArrays.dot(direction, slopeAfter);
        if (!(fall > 0.01 * rise)) {
            return false;
        }
        int slot = learnt++ % MEMORY;
        for (int i = 0; i < direction.length; i++) {
            steps[slot][i] = length * direction[i];
            falls[slot][i] = slopeBefore[i] - slopeAfter[i];
        }
        curvatures[slot] = length * fall;
        return true;
    }

    /** At the point whose slope {@code goal} has just found. */
    void direction(BlockChannel channel, WeightedSumRate goal, Candidate point, double[] slope, double[] direction) {
        System.arraycopy(slope, 0, direction, 0, slope.length);
        int oldest = Math.max(0, learnt - MEMORY);
        for (int i = learnt - 1; i >= oldest; i--) {
            int slot = i % MEMORY;
            along[slot] = RealArrays.dot(steps[slot], direction) / curvatures[slot];
            RealArrays.add(direction, -along[slot], falls[slot]);
        }
        for (int s = 0; s < filters.length; s++) {
            if (point.isOn(s)) {
                filter(channel, goal, s).apply(channel, direction, point.start(s));
            }
        }
        fresh = false;
        for (int i = oldest; i < learnt; i++) {
            int slot = i % MEMORY;
            double back = RealArrays.dot(falls[slot], direction) / curvatures[slot];
            RealArrays.add(direction, along[slot] - back, steps[slot]);
        }
    }

    private TransmitFilter filter(BlockChannel channel, WeightedSumRate goal, int stream) {
        double diagonal = Double.MIN_NORMAL;
        for (int form = 0; form <= weights.length; form++) {
            diagonal -= goal.formSlope(form, stream) * channel.forms().mean(form);
        }
        for (int k = 0; k < weights.length; k++) {
            weights[k] = Math.abs(goal.gainSlope(k, stream));
        }
        if (fresh || !filters[stream].suits(channel, weights, diagonal, STALE)) {
            filters[stream].set(channel, weights, diagonal);
        }
        return filters[stream];
    }
}
