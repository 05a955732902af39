package org.splitlink.design.power;

import java.util.Arrays;
import java.util.Optional;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.settings.Setup;

/** The highest least SE, or the highest sum of the SEs' logarithms. Both count the portions of the common streams. */
public final class FairAllocation extends OptimisingAllocation {
    private static final int MOST_SWITCHES = 10;

    /** Bounds switches · beams · receptions: in a large network a switch costs more, and one stream matters less. */
    private static final int EFFORT = 150_000;

    /** A private stream with less than this part of its power without the layer counts as off. */
    private static final double FAINT = 0.01;

    private FairAllocation(Fairness fairness) {
        super(fairness);
    }

    public static Allocation maxMin() {
        return new FairAllocation(Fairness.MAX_MIN);
    }

    public static Allocation proportional() {
        return new FairAllocation(Fairness.PROPORTIONAL);
    }

    @Override
    public Optional<String> conflict(Setup setup) {
        return setup.scheme().userWeights() == null
                ? Optional.empty()
                : Optional.of("scheme.user_weights weigh a sum of SEs, but scheme.allocation is "
                        + setup.scheme().allocation() + ", which treats all users alike; use sum-se");
    }

    /** Where each stream has one beam, both measures are concave in the logarithms of the powers: one start is enough. */
    @Override
    void explorePrivate(Search search, PowerProblem problem) {
        search.tryFrom(problem.equalShares(), 1);
    }

    @Override
    void exploreLayer(Search search, PowerProblem problem, double[] without, double[] layer) {
        double[] base = privatePart(problem, without) < 1 ? revived(problem, without) : without;
        search.tryFrom(LayerSubsets.mixed(base, 0.3, layer), Ascent.TIGHT);
        search.tryFrom(LayerSubsets.mixed(base, 0.9, layer), Ascent.LOOSE);
        search.tryFrom(LayerSubsets.mixed(problem.equalShares(), 0.99, layer), Ascent.LOOSE);
        if (fairness == Fairness.MAX_MIN) {
            double[] privates = Arrays.copyOf(problem.privateModel().streamShares(base), problem.users());
            int affordable =
                    EFFORT / base.length / problem.layout().receptions().size();
            for (int costly : RealArrays.indicesOfLargest(privates, Math.min(MOST_SWITCHES, affordable))) {
                search.tryFrom(switched(problem, search.leader(), costly, base, layer), Ascent.TIGHT);
            }
        }
    }

    /**
     * The local maxima of the least SE differ in who lives on common streams alone. This start takes a private stream
     * away, or gives it back.
     */
    private static double[] switched(PowerProblem problem, double[] leader, int stream, double[] base, double[] layer) {
        double[] usual = RealArrays.scaled(Math.max(1e-12, Math.min(0.9, privatePart(problem, leader))), base);
        double[] start = atLeast(atLeast(leader, FAINT, usual), 0.1 * RealArrays.sum(leader), layer);
        SinrModel model = problem.privateModel();
        boolean on = model.streamShares(leader)[stream] > FAINT * model.streamShares(usual)[stream];
        Arrays.setAll(start, b -> model.beams().get(b).stream() != stream ? start[b] : on ? 0 : usual[b]);
        return start;
    }
}
