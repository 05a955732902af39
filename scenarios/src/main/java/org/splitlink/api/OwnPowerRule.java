package org.splitlink.api;

import org.splitlink.design.power.PowerProblem;
import org.splitlink.design.power.Split;

/** A caller's {@link PowerRule} as one of the engine's allocations. */
record OwnPowerRule(PowerRule rule) implements org.splitlink.design.power.Allocation {

    @Override
    public double[] withoutSplitting(PowerProblem problem) {
        return choose(problem, false).shares();
    }

    @Override
    public Split withSplitting(PowerProblem problem, double[] unsplit) {
        return choose(problem, problem.layers() > 0);
    }

    private Split choose(PowerProblem problem, boolean splitting) {
        PowerChoice choice = new PowerChoice(problem, splitting);
        return choice.chosen(rule.powersMw(choice));
    }
}
