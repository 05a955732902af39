package org.splitlink.api;

import org.splitlink.design.power.PowerProblem;
import org.splitlink.design.power.Split;

/** A caller's allocation as one of the engine's. */
record OwnAllocation(Allocation rule) implements org.splitlink.design.power.Allocation {
    @Override
    public double[] withoutSplitting(PowerProblem problem) {
        OwnProblem view = new OwnProblem(problem, false);
        return view.checked(rule.shares(view));
    }

    @Override
    public Split withSplitting(PowerProblem problem, double[] unsplit) {
        OwnProblem view = new OwnProblem(problem, true);
        double[] shares = view.checked(rule.shares(view));
        return new Split(shares, view.commonBeams(shares));
    }
}
