package org.splitlink.design.power;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.design.bounds.HardeningBound;
import org.splitlink.math.algebra.RealArrays;

/** Looks for the best shares for one bound and one measure, by ascents from many starts. */
final class Search {
    /** Ascents that are further than this behind the best, when all are rough, are not finished. */
    private static final double CONTENDING = 0.004;

    /** Rough ascents that are this close have found the same maximum. */
    private static final double SAME = 2e-5;

    /** What a measure may lose for a stream to be switched off altogether. */
    private static final double NO_LOSS = 1e-7;

    private final HardeningBound bound;
    private final Fairness fairness;
    private final SinrRatios ratios;
    private final List<Ascent> ascents = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();
    private double[] leader;
    private double leadingValue;

    /** The result is {@code fallback} if nothing as good is found. */
    Search(HardeningBound bound, Fairness fairness, double[] fallback) {
        this.bound = bound;
        this.fairness = fairness;
        this.ratios = new SinrRatios(bound);
        this.leader = fallback;
        this.leadingValue = fairness.of(bound, fallback);
    }

    /** Climbs roughly from a start, at any scale. */
    void tryFrom(double[] start, double sharpness) {
        double[] useful = start.clone();
        for (int k = 0; k < bound.users(); k++) {
            useful[k] = bound.signal(k) > 0 ? start[k] : 0;
        }
        if (RealArrays.sum(useful) == 0) {
            return;
        }
        Ascent ascent = new Ascent(ratios, fairness, useful, sharpness);
        double[] shares = ascent.sharpenTo(Ascent.ROUGH);
        double value = fairness.of(bound, shares);
        for (double known : values) {
            if (Math.abs(known - value) < SAME) {
                return;
            }
        }
        ascents.add(ascent);
        values.add(value);
        if (value > leadingValue + NO_LOSS) {
            leader = shares;
            leadingValue = value;
        }
    }

    /** The best so far. */
    double[] leader() {
        return leader;
    }

    /** Finishes the ascents that could win, and returns the best shares. */
    double[] finish() {
        double threshold = leadingValue - CONTENDING;
        for (int i = 0; i < ascents.size(); i++) {
            if (values.get(i) >= threshold) {
                double[] shares = withoutFaintStreams(ascents.get(i).sharpenTo(Ascent.EXACT));
                if (fairness.of(bound, shares) >= leadingValue - NO_LOSS) {
                    leader = shares;
                    leadingValue = fairness.of(bound, shares);
                }
            }
        }
        return leader;
    }

    /** An ascent in the logarithms only approaches zero. */
    private double[] withoutFaintStreams(double[] shares) {
        double acceptable = fairness.of(bound, shares) - NO_LOSS;
        double[] kept = shares;
        for (int i = 0; i < shares.length; i++) {
            if (kept[i] > 0 && kept[i] < 1e-2) {
                double[] trial = RealArrays.scaled(1 / (1 - kept[i]), kept);
                trial[i] = 0;
                kept = fairness.of(bound, trial) >= acceptable ? trial : kept;
            }
        }
        return kept;
    }
}
