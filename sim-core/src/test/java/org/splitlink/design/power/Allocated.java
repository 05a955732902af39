package org.splitlink.design.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.splitlink.design.Designer;
import org.splitlink.design.Rules;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.settings.Setup;

/** What a setup's allocation was asked, and what it chose. */
record Allocated(PowerProblem problem, Split split) {
    static Allocated of(Setup setup) {
        return of(problem(setup), Rules.of(setup.scheme()).allocation());
    }

    static Allocated of(PowerProblem problem, Allocation allocation) {
        double[] unsplit = allocation.withoutSplitting(problem);
        return new Allocated(
                problem,
                problem.setup().scheme().rateSplitting()
                        ? allocation.withSplitting(problem, unsplit)
                        : new Split(unsplit, problem.silentCommonBeams()));
    }

    static PowerProblem problem(Setup setup) {
        List<PowerProblem> asked = new ArrayList<>();
        Allocation watcher = new Allocation() {
            @Override
            public Optional<String> conflict(Setup other) {
                return Rules.of(other.scheme()).allocation().conflict(other);
            }

            @Override
            public double[] withoutSplitting(PowerProblem problem) {
                asked.add(problem);
                return problem.equalShares();
            }

            @Override
            public Split withSplitting(PowerProblem problem, double[] unsplit) {
                return new Split(unsplit, problem.silentCommonBeams());
            }
        };
        new Designer().design(setup, Rules.of(setup.scheme()).withAllocation(watcher), 1);
        return asked.get(0);
    }

    double[] shares() {
        return split.shares();
    }

    Landscape landscape(Fairness fairness) {
        return Landscape.of(problem, split.common(), fairness);
    }

    /** The allocation's own measure, from the bound that a design reports. */
    double measure() {
        double[] totals = split.rates().totals();
        return switch (problem.setup().scheme().allocation()) {
            case "max-min" -> RealArrays.min(totals);
            case "proportional-fair" ->
                Math.exp(Arrays.stream(totals).map(Math::log).average().orElseThrow());
            default -> RealArrays.sum(totals);
        };
    }

    /** The largest part of its budget that any site uses. */
    double busiest() {
        Setup setup = problem.setup();
        double[] loads = new double[setup.sites().size()];
        double[] shares = shares();
        for (int b = 0; b < shares.length; b++) {
            int site = problem.beams().get(b).site();
            loads[site] += shares[b] * setup.totalBudgetMw() / setup.budgetMw(site);
        }
        return loads[RealArrays.indexOfMax(loads)];
    }
}
