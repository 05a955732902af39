package org.splitlink.design.power;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.bounds.RateModel;

/** A goal as a function of the shares, with given precoders. */
record Landscape(CommonBeams common, Goal goal, RateModel rates, Budgets budgets) {
    static Landscape of(PowerProblem problem, CommonBeams common, Fairness fairness) {
        return new Landscape(common, problem.goal(fairness), problem.rates(common), problem.budgets(common));
    }

    /** Nearly the same, and cheaper. Null if there is none. */
    @Nullable
    Landscape sketch() {
        RateModel sketch = rates.sketch();
        return sketch.equals(rates) ? null : new Landscape(common, goal, sketch, budgets);
    }

    /** Shares within the budgets, with the logarithm of the goal's measure there. */
    record Candidate(double[] shares, CommonBeams common, double value) {
        /** This one, unless the other is better by more than a margin. */
        Candidate orBetter(Candidate other, double margin) {
            return other.value > value + margin ? other : this;
        }

        Split split() {
            return new Split(shares, common);
        }
    }

    /** For shares at any scale. */
    Candidate at(double[] shares) {
        double[] filled = budgets.filled(shares);
        return new Candidate(filled, common, goal.value(rates.at(filled).rates()));
    }

    /** What each stream counts for, with shares at any scale. */
    double[] streamRates(double[] shares) {
        return goal.streamRates(rates.at(budgets.filled(shares)).rates());
    }

    /** A copy in which some streams have no power. */
    double[] without(IntPredicate streams, double[] shares) {
        double[] rest = new double[shares.length];
        Arrays.setAll(rest, b -> streams.test(common.model().beams().get(b).stream()) ? 0 : shares[b]);
        return rest;
    }
}
