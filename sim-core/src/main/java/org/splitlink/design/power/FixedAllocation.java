package org.splitlink.design.power;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.StreamPower;
import org.splitlink.network.settings.UnsupportedSetupException;

/**
 * The scenario's own {@link ListedPowers}, or its shares: one for each user's private stream, and one for all common streams together. Each is
 * divided among its beams in the ratios of {@link PowerProblem#equalShares}.
 */
public final class FixedAllocation implements Allocation {
    @Override
    public Optional<String> conflict(Setup setup) {
        ListedPowers powers = powers(setup);
        if (powers != null) {
            return powers.conflict();
        }
        Scheme.Shares listed = setup.scheme().shares();
        int users = setup.users().size();
        return listed != null && listed.privates().size() == users
                ? Optional.empty()
                : Optional.of(
                        "scheme.allocation is fixed, so scheme.private_shares must list one share for each of the "
                                + users + " users");
    }

    /** The private shares, scaled up to the same total if the budgets allow. If all are zero, they get equal parts. */
    @Override
    public double[] withoutSplitting(PowerProblem problem) {
        ListedPowers powers = powers(problem.setup());
        if (powers != null) {
            double[] shares = powers.shares(problem, false);
            return scaledUp(problem, shares, RealArrays.sum(shares), powers.commonShare());
        }
        Scheme.Shares listed = listed(problem);
        double privates = RealArrays.sum(RealArrays.of(listed.privates()));
        return scaledUp(problem, byBeam(problem, listed.privates(), 0), privates, listed.common());
    }

    private static double[] scaledUp(PowerProblem problem, double[] listed, double privates, double common) {
        double total = privates + common;
        if (privates == 0) {
            return RealArrays.scaled(total, problem.equalShares());
        }
        Budgets budgets = problem.budgets(problem.silentCommonBeams());
        double[] shares = withinBudgets(problem, budgets, listed);
        for (int b = 0; b < shares.length && privates < total; b++) {
            shares[b] = shares[b] / privates * total;
        }
        return budgets.firstOverloaded(shares).isPresent() ? budgets.filled(shares) : shares;
    }

    @Override
    public Split withSplitting(PowerProblem problem, double[] unsplit) {
        if (problem.layers() == 0) {
            return new Split(unsplit, problem.silentCommonBeams());
        }
        ListedPowers powers = powers(problem.setup());
        double[] shares = powers != null
                ? powers.shares(problem, true)
                : byBeam(problem, listed(problem).privates(), listed(problem).common());
        CommonBeams common = problem.commonBeams(shares);
        return new Split(withinBudgets(problem, problem.budgets(common), shares), common);
    }

    private static double[] byBeam(PowerProblem problem, List<Double> privates, double common) {
        double[] shares = problem.equalShares();
        double[] byStream = problem.privateModel().streamShares(shares);
        for (int b = 0; b < shares.length; b++) {
            int stream = problem.beams().get(b).stream();
            shares[b] = shares[b] > 0 ? privates.get(stream) * (shares[b] / byStream[stream]) : 0;
        }
        for (int layer = 0; layer < problem.layers(); layer++) {
            double[] equal = problem.equalShares(layer);
            RealArrays.add(shares, common / problem.layers() / RealArrays.sum(equal), equal);
        }
        return shares;
    }

    private static double[] withinBudgets(PowerProblem problem, Budgets budgets, double[] shares) {
        OptionalInt site = budgets.firstOverloaded(shares);
        if (site.isPresent()) {
            throw new UnsupportedSetupException(String.format(
                    Locale.ROOT,
                    "%s ask site %s for %.6g times its budget, but their sum may be at most 1 at each site",
                    powers(problem.setup()) == null
                            ? "scheme.private_shares and scheme.common_share"
                            : "scheme.powers_mw",
                    problem.setup().sites().get(site.getAsInt()).name(),
                    budgets.used(shares)[site.getAsInt()]));
        }
        return shares;
    }

    private static @Nullable ListedPowers powers(Setup setup) {
        Map<String, StreamPower> powers = setup.scheme().powersMw();
        return powers == null ? null : new ListedPowers(setup, powers);
    }

    private static Scheme.Shares listed(PowerProblem problem) {
        return Objects.requireNonNull(problem.setup().scheme().shares());
    }
}
