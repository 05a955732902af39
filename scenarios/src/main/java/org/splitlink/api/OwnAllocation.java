package org.splitlink.api;

import java.util.Optional;
import org.splitlink.design.power.OneCell;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.design.power.Split;
import org.splitlink.network.settings.Setup;

/** A caller's allocation as one of the engine's. */
record OwnAllocation(Allocation rule) implements org.splitlink.design.power.Allocation {
    @Override
    public double[] withoutSplitting(PowerProblem problem) {
        OwnProblem view = new OwnProblem(problem, false);
        return view.chosen(rule.shares(view));
    }

    @Override
    public Split withSplitting(PowerProblem problem, double[] unsplit) {
        OwnProblem view = new OwnProblem(problem, problem.layers() > 0);
        double[] shares = view.chosen(rule.shares(view));
        return new Split(shares, view.commonBeams(shares));
    }

    @Override
    public Optional<String> conflict(Setup setup) {
        return OneCell.excess(setup)
                .map(excess -> "an allocation of your own gives K + 1 shares, which is for " + excess);
    }
}
