package org.splitlink.design.wmmse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.StreamLayout;

/**
 * The goal in one block, with its gradient. The noise counts as Σ‖w_s‖², which makes the goal the same at every scale
 * of the precoders and so removes the budget as a constraint. One for each thread.
 */
final class WeightedSumRate {
    private final int users;
    private final int streams;
    private final double[] weights;
    private final int[] decoders;
    private final int[][] orders;
    private final int[][] neverDecoded;
    /** At k·S + s: which of the stream's decoders the user is. */
    private final int[] slots;

    private final LeastRate[] leastRates;
    private final double[] gainReal;
    private final double[] gainImaginary;
    private final double[] formValues;
    private final double[] disturbances;
    private final double[] gainSlopes;
    private final double[] formSlopes;
    private double exact;

    WeightedSumRate(RateGoal goal) {
        StreamLayout layout = goal.layout();
        users = layout.users();
        streams = layout.size();
        weights = goal.weights();
        orders = new int[users][];
        neverDecoded = new int[users][];
        slots = new int[users * streams];
        decoders = new int[streams];
        for (int k = 0; k < users; k++) {
            Ids order = layout.decodingOrder(k);
            orders[k] = order.toArray();
            neverDecoded[k] = Ids.where(streams, s -> !order.contains(s)).toArray();
            for (int s : orders[k]) {
                slots[k * streams + s] = decoders[s]++;
            }
        }
        leastRates = new LeastRate[streams];
        boolean capped = Double.isFinite(goal.cap());
        for (int s = 0; s < streams; s++) {
            leastRates[s] = new LeastRate(decoders[s] + (capped ? 1 : 0));
            if (capped) {
                leastRates[s].set(decoders[s], goal.cap());
            }
        }
        gainReal = new double[users * streams];
        gainImaginary = new double[users * streams];
        disturbances = new double[users * streams];
        gainSlopes = new double[users * streams];
        formValues = new double[(users + 1) * streams];
        formSlopes = new double[(users + 1) * streams];
    }

    /** To those of an earlier climb, by stream, or else to equal ones. */
    void resetMultipliers(double @Nullable [][] earlier) {
        for (int s = 0; s < streams; s++) {
            if (earlier == null) {
                leastRates[s].reset(decoders[s]);
            } else {
                leastRates[s].reset(earlier[s]);
            }
        }
    }

    /** By stream, the best multipliers for the point last evaluated. Those of a stream that is off mean nothing. */
    double[][] shares() {
        double[][] shares = new double[streams][];
        Arrays.setAll(shares, s -> leastRates[s].shares());
        return shares;
    }

    /** To the shares of the point last evaluated. */
    void updateMultipliers() {
        for (LeastRate least : leastRates) {
            least.updateMultipliers();
        }
    }

    /** The goal with each minimum smoothed. The other methods then describe this point. */
    double evaluate(BlockChannel channel, Candidate point, double stiffness) {
        channel.forms().evaluate(point, formValues);
        double noise = 0;
        for (int s = 0; s < streams; s++) {
            noise += formValues[users * streams + s];
        }
        for (int k = 0; k < users; k++) {
            findGains(channel, point, k);
            findRates(point, k, noise);
        }
        return smoothed(point, stiffness);
    }

    /** The same again, after a change of the multipliers or the stiffness alone. */
    double smoothed(Candidate point, double stiffness) {
        double sum = 0;
        exact = 0;
        for (int s = 0; s < streams; s++) {
            if (point.isOn(s)) {
                sum += weights[s] * leastRates[s].smoothed(stiffness);
                exact += weightedRate(s);
            }
        }
        return sum;
    }

    private void findGains(BlockChannel channel, Candidate point, int user) {
        double[] estimate = channel.estimate(user);
        for (int s = 0, at = user * streams; s < streams; s++, at++) {
            boolean on = point.isOn(s);
            gainReal[at] = on ? Columns.innerReal(estimate, point.entries(), point.start(s), point.length()) : 0;
            gainImaginary[at] =
                    on ? Columns.innerImaginary(estimate, point.entries(), point.start(s), point.length()) : 0;
        }
    }

    /** From the last stream back, so that powers are only added. */
    private void findRates(Candidate point, int user, double noise) {
        double disturbance = noise;
        for (int s : neverDecoded[user]) {
            disturbance += signal(user * streams + s) + formValues[user * streams + s];
        }
        int[] order = orders[user];
        for (int step = order.length - 1; step >= 0; step--) {
            int s = order[step];
            if (point.isOn(s)) {
                int at = user * streams + s;
                disturbance += formValues[at];
                disturbances[at] = disturbance;
                leastRates[s].set(slots[at], StrictMath.log1p(signal(at) / disturbance));
                disturbance += signal(at);
            }
        }
    }

    private double signal(int at) {
        return gainReal[at] * gainReal[at] + gainImaginary[at] * gainImaginary[at];
    }

    /** The goal itself. */
    double exact() {
        return exact;
    }

    /** What a stream that is on adds to {@link #exact}. */
    double weightedRate(int stream) {
        return weights[stream] * leastRates[stream].least();
    }

    /** Fills in the derivative of the smoothed goal by the precoders' conjugates, which is half its gradient. */
    void slope(BlockChannel channel, Candidate point, double[] slope) {
        double noiseSlope = 0;
        for (int k = 0; k < users; k++) {
            noiseSlope += findSlopes(point, k);
        }
        Arrays.fill(formSlopes, users * streams, formSlopes.length, noiseSlope);
        Arrays.fill(slope, 0);
        for (int s = 0; s < streams; s++) {
            for (int k = 0, at = s; k < users && point.isOn(s); k++, at += streams) {
                double real = gainSlopes[at] * gainReal[at];
                double imaginary = gainSlopes[at] * gainImaginary[at];
                Columns.add(real, imaginary, channel.estimate(k), slope, point.start(s), point.length());
            }
        }
        channel.forms().addProducts(point, formSlopes, slope);
    }

    /** Returns the slope in a power that disturbs all of a user's receptions. */
    private double findSlopes(Candidate point, int user) {
        double harm = 0;
        for (int s : orders[user]) {
            if (point.isOn(s)) {
                int at = user * streams + s;
                double benefit = weights[s] * leastRates[s].share(slots[at]) / (disturbances[at] + signal(at));
                gainSlopes[at] = harm + benefit;
                harm -= benefit * signal(at) / disturbances[at];
                formSlopes[at] = harm;
            }
        }
        for (int s : neverDecoded[user]) {
            gainSlopes[user * streams + s] = harm;
            formSlopes[user * streams + s] = harm;
        }
        return harm;
    }

    /** After {@link #slope}: the goal's slope in |ĥ_kᴴw_s|². */
    double gainSlope(int user, int stream) {
        return gainSlopes[user * streams + stream];
    }

    /** After {@link #slope}: the goal's slope in one of the {@link Forms}. It is never positive. */
    double formSlope(int form, int stream) {
        return formSlopes[form * streams + stream];
    }
}
