package org.splitlink.design.power;

import java.util.function.DoubleFunction;
import org.splitlink.design.bounds.HardeningRates;
import org.splitlink.design.power.Landscape.Candidate;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.settings.SiteSize;

/** Equal powers within each layer, and the layers' shares that maximise the sum SE. */
public final class EqualAllocation implements Allocation {
    /** The sum SE can have several peaks, so a scan comes first. Its steps are even in ln(layer's power / the rest). */
    private static final double SCAN_STEP = 0.5;

    private static final double LEAST_LOG_RATIO = -12;
    private static final double MOST_LOG_RATIO = 36;
    private static final int REFINEMENTS = 24;
    private static final int MOST_ROUNDS = 20;
    private static final double REAL_GAIN = 1e-9;

    @Override
    public long bytes(SiteSize site) {
        return HardeningRates.bytes(site);
    }

    @Override
    public double[] withoutSplitting(PowerProblem problem) {
        return problem.equalShares();
    }

    @Override
    public Split withSplitting(PowerProblem problem, double[] unsplit) {
        Landscape landscape = Landscape.of(problem, problem.commonBeams(unsplit), Fairness.SUM);
        Candidate plain =
                new Candidate(unsplit, landscape.common(), landscape.at(unsplit).value());
        double realGain = Math.max(REAL_GAIN, 10 * landscape.rates().resolution());
        return LayerSubsets.best(problem.layers(), plain, realGain, (without, added, layers) -> {
                    Candidate best = scan(problem, landscape, without, added);
                    Candidate before = without;
                    for (int round = 0;
                            round < MOST_ROUNDS && layers.size() > 1 && best.value() > before.value() + realGain;
                            round++) {
                        before = best;
                        for (int layer : layers.plus(problem.layers()).toArray()) {
                            best = best.orBetter(scan(problem, landscape, best, layer), realGain);
                        }
                    }
                    return best;
                })
                .split();
    }

    /** The best share for one layer, while the others keep their ratios. */
    private static Candidate scan(PowerProblem problem, Landscape landscape, Candidate from, int layer) {
        double[] own = problem.equalShares(layer);
        double[] others = landscape
                .budgets()
                .filled(landscape.without(
                        stream -> problem.layout().stream(stream).layer() == layer, from.shares()));
        DoubleFunction<Candidate> at = logRatio -> {
            double[] shares = others.clone();
            RealArrays.add(shares, StrictMath.exp(logRatio), own);
            return landscape.at(shares);
        };
        double peak = LEAST_LOG_RATIO;
        Candidate best = at.apply(peak);
        double low = LEAST_LOG_RATIO;
        double high = MOST_LOG_RATIO;
        double step = SCAN_STEP;
        for (int refinement = 0; refinement <= REFINEMENTS; refinement++) {
            for (double logRatio = low; logRatio <= high; logRatio += refinement == 0 ? step : 2 * step) {
                Candidate trial = at.apply(logRatio);
                if (trial.value() > best.value()) {
                    best = trial;
                    peak = logRatio;
                }
            }
            step /= 2;
            low = peak - step;
            high = peak + step;
        }
        return best;
    }
}
