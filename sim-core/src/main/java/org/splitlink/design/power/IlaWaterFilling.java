package org.splitlink.design.power;

import java.util.Optional;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.settings.Setup;

/** Iterative linear approximation and water-filling, adapted from the paper's Algorithm 1. See docs/model.md. */
public final class IlaWaterFilling implements Allocation {
    private static final double LEAST_RISE = 1e-9;
    private static final int MOST_ITERATIONS = 5000;
    private static final int MOST_HALVINGS = 40;

    @Override
    public Optional<String> conflict(Setup setup) {
        Optional<String> excess = setup.scheme().noma() == null
                ? OneCell.excess(setup)
                : Optional.of("a cell without NOMA, but scheme.noma is set");
        if (excess.isEmpty() && setup.scheme().ergodic()) {
            excess = Optional.of("the hardening bound, but scheme.bound is ergodic");
        }
        if (excess.isEmpty() && setup.scheme().userWeights() != null) {
            excess = Optional.of("the plain sum SE, but scheme.user_weights is set");
        }
        return excess.isEmpty()
                ? excess
                : Optional.of("scheme.allocation is ila-wf, which is for " + excess.get() + "; use sum-se");
    }

    @Override
    public double[] withoutSplitting(PowerProblem problem) {
        return privateShares(problem);
    }

    /** For one site. */
    static double[] privateShares(PowerProblem problem) {
        return climb(problem, problem.privateModel(), Ids.upTo(problem.users()));
    }

    @Override
    public Split withSplitting(PowerProblem problem, double[] unsplit) {
        CommonBeams common = problem.commonBeams(problem.equalShares());
        SinrModel model = common.model();
        double[] shares = climb(problem, model, Ids.upTo(problem.layout().size()));
        boolean pays = sumSe(problem, model, shares) > (1 + LEAST_RISE) * sumSe(problem, model, unsplit);
        return new Split(pays ? shares : unsplit, common);
    }

    private static double sumSe(PowerProblem problem, SinrModel model, double[] shares) {
        return new Linearisation(model, model.powered(shares), maxStreamSe(problem)).sumRate(shares);
    }

    private static double maxStreamSe(PowerProblem problem) {
        return problem.goal(Fairness.SUM).maxStreamSe();
    }

    /**
     * Steps toward each linearisation's water-filling solution for as long as the sum SE rises. All of {@code streams}
     * count as having power throughout, or the jump of κ would keep a common stream from leaving zero.
     */
    private static double[] climb(PowerProblem problem, SinrModel model, Ids streams) {
        Linearisation linearisation = new Linearisation(model, streams, maxStreamSe(problem));
        double[] shares = problem.equalShares();
        double rate = linearisation.sumRate(shares);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] target = linearisation.waterFill(shares);
            double before = rate;
            double step = 1;
            for (int halving = 0; halving < MOST_HALVINGS && rate == before; halving++, step /= 2) {
                double[] trial = RealArrays.scaled(1 - step, shares);
                RealArrays.add(trial, step, target);
                double trialRate = linearisation.sumRate(trial);
                if (trialRate > rate) {
                    shares = trial;
                    rate = trialRate;
                }
            }
            if (rate - before <= LEAST_RISE * rate) {
                break;
            }
        }
        return shares;
    }
}
