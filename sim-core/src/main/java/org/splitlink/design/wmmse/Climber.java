package org.splitlink.design.wmmse;

import org.splitlink.math.algebra.RealArrays;

/**
 * Climbs from a start to a local maximum of a block's goal. Every step raises the smoothed goal, and the multipliers
 * move whenever what is left to climb is small beside the gap between that and the goal itself. One for each thread.
 */
final class Climber {
    private static final int MOST_STEPS = 500;
    private static final int MOST_TRIALS = 12;

    /** Per nat. A soft start lets a common stream find its way before one decoder holds it back. */
    private static final double FIRST_STIFFNESS = 0.3;

    /** The stiffness grows by this whenever the multipliers alone do not quarter the gap. */
    private static final double STIFFENING = 3;

    /** The multipliers move once a step would gain less than this share of the gap. */
    private static final double SETTLED = 0.03;

    /** A climb is given up if so many more steps like the latest would not reach the best so far. */
    private static final double HOPEFUL_STEPS = 20;

    private final WeightedSumRate goal;
    private final StepRule rule;
    private double[] slope = new double[0];
    private double[] slopeBefore = new double[0];
    private double[] direction = new double[0];
    private double[] origin = new double[0];
    private double stiffness;
    private double smoothed;

    Climber(RateGoal rates) {
        goal = new WeightedSumRate(rates);
        rule = new StepRule(rates.layout().users(), rates.layout().size());
    }

    /** The goal, as evaluated at a point. */
    WeightedSumRate at(BlockChannel channel, Candidate point) {
        goal.evaluate(channel, point, 1);
        return goal;
    }

    /**
     * Moves a point, and sets its value.
     *
     * @param tolerance the share of the goal that may be left unclimbed
     * @param toBeat the climb is given up once this is out of reach
     */
    void climb(BlockChannel channel, Candidate point, double tolerance, double toBeat) {
        begin(channel, point);
        double lastGap = Double.POSITIVE_INFINITY;
        double lastRise = Double.POSITIVE_INFINITY;
        double length = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            rule.direction(channel, goal, point, slope, direction);
            // What a full step gains if the goal is quadratic.
            double rise = RealArrays.dot(slope, direction);
            double left = Math.max(rise, lastRise);
            double gap = smoothed - goal.exact();
            double negligible = tolerance * smoothed;
            if (!(left > negligible || gap > negligible) || smoothed + HOPEFUL_STEPS * left < toBeat) {
                break;
            }
            if (gap > negligible && !(rise > SETTLED * gap)) {
                stiffness *= gap > lastGap / 4 ? STIFFENING : 1;
                lastGap = gap;
                goal.updateMultipliers();
                smoothed = goal.smoothed(point, stiffness);
                goal.slope(channel, point, slope);
                continue;
            }
            double before = smoothed;
            length = advance(channel, point, rise, length);
            if (length == 0) {
                break;
            }
            lastRise = smoothed - before;
            System.arraycopy(slope, 0, slopeBefore, 0, slope.length);
            goal.slope(channel, point, slope);
            length = rule.learn(direction, length, slopeBefore, slope) ? 1 : 2 * length;
        }
        point.setValue(goal.exact());
        point.setMultipliers(goal.shares());
    }

    private void begin(BlockChannel channel, Candidate point) {
        int size = point.entries().length;
        if (slope.length != size) {
            slope = new double[size];
            slopeBefore = new double[size];
            direction = new double[size];
            origin = new double[size];
        }
        rule.restart(size);
        goal.resetMultipliers(point.multipliers());
        double scale = Math.min(1, goal.evaluate(channel, point, 1));
        stiffness = FIRST_STIFFNESS / Math.max(scale, 1e-100);
        smoothed = goal.smoothed(point, stiffness);
        goal.slope(channel, point, slope);
    }

    /** Shortens a step until it gains a fair part of what the slope promises. Returns its length, or 0 if none does. */
    private double advance(BlockChannel channel, Candidate point, double rise, double longest) {
        double[] entries = point.entries();
        System.arraycopy(entries, 0, origin, 0, origin.length);
        double length = longest;
        for (int trial = 0; trial < MOST_TRIALS && rise > 0; trial++) {
            for (int i = 0; i < entries.length; i++) {
                entries[i] = origin[i] + length * direction[i];
            }
            double gain = goal.evaluate(channel, point, stiffness) - smoothed;
            double promised = 2 * rise * length;
            if (gain > 1e-3 * promised) {
                smoothed += gain;
                return length;
            }
            double vertex = promised / (2 * (promised - gain));
            length *= vertex > 0.1 ? vertex : 0.1;
        }
        System.arraycopy(origin, 0, entries, 0, origin.length);
        goal.evaluate(channel, point, stiffness);
        return 0;
    }
}
