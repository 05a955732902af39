package org.splitlink.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.bounds.RateModel;
import org.splitlink.design.bounds.StreamRates;
import org.splitlink.design.power.CommonBeams;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.network.settings.Setup;

/** The common precoders follow a caller's shares where that is cheap, and are otherwise those for equal private powers. */
final class FollowingBeams {
    private final PowerProblem problem;
    private final boolean splitting;
    private double[] lastShares = {};
    private @Nullable CommonBeams beams;
    private @Nullable RateModel rates;

    FollowingBeams(PowerProblem problem, boolean splitting) {
        this.problem = problem;
        this.splitting = splitting;
    }

    CommonBeams at(double[] shares) {
        if (!splitting) {
            return problem.silentCommonBeams();
        }
        boolean follows = problem.canRefineCommonBeams();
        if (beams == null || (follows && !Arrays.equals(shares, lastShares))) {
            beams = problem.commonBeams(follows ? shares : problem.equalShares());
            lastShares = shares.clone();
            rates = null;
        }
        return beams;
    }

    /** The hardening bound that a result reports, or the ergodic rates that the built-in allocations count on. */
    StreamRates rates(double[] shares) {
        CommonBeams now = at(shares);
        Setup setup = problem.setup();
        if (!setup.scheme().ergodic()) {
            return StreamRates.of(
                    setup,
                    now.model().coherence(),
                    problem.layout(),
                    now.model().sinrs(shares));
        }
        if (rates == null) {
            rates = problem.rates(now);
        }
        return new StreamRates(problem.layout(), rates.at(shares).rates())
                .weighted(setup.scheme().weights(problem.users()));
    }
}
