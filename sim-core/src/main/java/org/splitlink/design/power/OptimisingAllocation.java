package org.splitlink.design.power;

import java.util.Arrays;
import org.splitlink.design.bounds.HardeningRates;
import org.splitlink.design.power.Landscape.Candidate;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.settings.SiteSize;

/** The shares with the highest {@link Goal} that a search finds. A layer is used only where it gains. */
abstract class OptimisingAllocation implements Allocation {
    private static final int MOST_REFINEMENTS = 6;
    private static final double WORTH_REFINING = 1e-4;

    /** Less than this is within the searches' own tolerance. */
    private static final double REAL_GAIN = 1e-6;

    final Fairness fairness;

    OptimisingAllocation(Fairness fairness) {
        this.fairness = fairness;
    }

    /** Tries starts with private streams alone. */
    abstract void explorePrivate(Search search, PowerProblem problem);

    /**
     * Tries starts with one more layer.
     *
     * @param without the best shares without it
     * @param layer its equal shares
     */
    abstract void exploreLayer(Search search, PowerProblem problem, double[] without, double[] layer);

    /** The landscape for equal powers is kept while another is searched. */
    @Override
    public final long bytes(SiteSize site) {
        return 2 * HardeningRates.bytes(site);
    }

    @Override
    public final double[] withoutSplitting(PowerProblem problem) {
        Search search = new Search(Landscape.of(problem, problem.silentCommonBeams(), fairness), problem.equalShares());
        explorePrivate(search, problem);
        return search.finish().shares();
    }

    @Override
    public final Split withSplitting(PowerProblem problem, double[] unsplit) {
        Landscape forEqualPowers = Landscape.of(problem, problem.commonBeams(problem.equalShares()), fairness);
        Candidate plain = new Candidate(
                unsplit, forEqualPowers.common(), forEqualPowers.at(unsplit).value());
        return LayerSubsets.best(problem.layers(), plain, REAL_GAIN, (without, added, layers) -> {
                    Candidate best = search(problem, forEqualPowers, without.shares(), added);
                    if (problem.canRefineCommonBeams()) {
                        Candidate other = search(problem, following(problem, without), without.shares(), added);
                        best = refined(problem, best.orBetter(other, 0));
                    }
                    return isSplit(problem, best) ? best : without;
                })
                .split();
    }

    private Candidate search(PowerProblem problem, Landscape landscape, double[] without, int layer) {
        Search search = new Search(landscape, without);
        exploreLayer(search, problem, without, problem.equalShares(layer));
        return search.finish();
    }

    /** With the common weights that suit a candidate's powers. */
    private Landscape following(PowerProblem problem, Candidate candidate) {
        return Landscape.of(problem, problem.commonBeams(candidate.shares()), fairness);
    }

    /** Takes turns between the common weights for the present powers, and the powers for those weights. */
    private Candidate refined(PowerProblem problem, Candidate start) {
        Candidate best = start;
        for (int round = 0; round < MOST_REFINEMENTS && isSplit(problem, best); round++) {
            Search search = new Search(following(problem, best), best.shares());
            search.tryFrom(revived(problem, best.shares()), Ascent.TIGHT);
            double before = best.value();
            best = best.orBetter(search.finish(), 0);
            if (!(best.value() > before + WORTH_REFINING)) {
                break;
            }
        }
        return best;
    }

    private static boolean isSplit(PowerProblem problem, Candidate candidate) {
        return !problem.privateModel().powered(candidate.shares()).stream().allMatch(problem.layout()::isPrivate);
    }

    /** The part of the power in use that the private streams have. */
    static double privatePart(PowerProblem problem, double[] shares) {
        double privates = 0;
        for (int b = 0; b < shares.length; b++) {
            privates += problem.layout().isPrivate(problem.beams().get(b).stream()) ? shares[b] : 0;
        }
        return privates / RealArrays.sum(shares);
    }

    /** With a little power on every private beam that has next to none, so that an ascent can bring it back. */
    static double[] revived(PowerProblem problem, double[] shares) {
        double faint = 1e-4 * privatePart(problem, shares) * RealArrays.sum(shares) + 1e-30;
        return atLeast(shares, faint, problem.equalShares());
    }

    /** The larger of each share and factor·floor. */
    static double[] atLeast(double[] shares, double factor, double[] floors) {
        double[] raised = new double[shares.length];
        Arrays.setAll(raised, b -> Math.max(shares[b], factor * floors[b]));
        return raised;
    }
}
