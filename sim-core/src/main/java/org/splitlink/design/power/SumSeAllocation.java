package org.splitlink.design.power;

import java.util.Arrays;
import org.splitlink.design.bounds.Beam;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;

/** The highest sum SE. Its local maxima differ in which few users are served, so the starts favour each in turn. */
public final class SumSeAllocation extends OptimisingAllocation {
    private static final int MOST_FAVOURITES = 12;

    public SumSeAllocation() {
        super(Fairness.SUM);
    }

    @Override
    void explorePrivate(Search search, PowerProblem problem) {
        if (problem.setup().sites().size() == 1) {
            search.tryFrom(revived(problem, IlaWaterFilling.privateShares(problem)), Ascent.TIGHT);
        }
        search.tryFrom(problem.equalShares(), Ascent.TIGHT);
        for (int stream : favourites(search.rough(), problem)) {
            search.tryFrom(favouring(problem, stream, search.leader()), Ascent.TIGHT);
        }
    }

    @Override
    void exploreLayer(Search search, PowerProblem problem, double[] without, double[] layer) {
        search.tryFrom(LayerSubsets.mixed(revived(problem, without), 0.5, layer), Ascent.TIGHT);
        search.tryFrom(LayerSubsets.mixed(revived(problem, without), 0.99, layer), Ascent.TIGHT);
        search.tryFrom(LayerSubsets.mixed(problem.equalShares(), 0.9, layer), Ascent.TIGHT);
        for (int stream : favourites(search.rough(), problem)) {
            search.tryFrom(LayerSubsets.mixed(favouring(problem, stream, without), 0.9, layer), Ascent.TIGHT);
        }
    }

    /** A stream gets nearly all the power of its sites. The other sites keep their shares. */
    private static double[] favouring(PowerProblem problem, int stream, double[] others) {
        Ids sites = problem.layout().stream(stream).sites();
        double[] shares = new double[others.length];
        for (int b = 0; b < shares.length; b++) {
            Beam beam = problem.beams().get(b);
            shares[b] = beam.stream() == stream
                    ? 1.0 / problem.setup().sites().size()
                    : beam.isSentByAny(sites, problem.layout()) ? 0 : others[b];
        }
        return revived(problem, shares);
    }

    /** The private streams that would be worth most alone. */
    private static int[] favourites(Landscape landscape, PowerProblem problem) {
        double[] equal = problem.equalShares();
        double[] alone = new double[problem.users()];
        Arrays.setAll(
                alone,
                stream -> landscape
                        .at(landscape.without(other -> other != stream, equal))
                        .value());
        return RealArrays.indicesOfLargest(alone, MOST_FAVOURITES);
    }
}
