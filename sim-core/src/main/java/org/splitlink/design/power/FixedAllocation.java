package org.splitlink.design.power;

import java.util.Arrays;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.UnsupportedSetupException;

/** The scenario's own shares. */
public final class FixedAllocation implements Allocation {
    /** The private shares, scaled up to the same total. If they are all zero, they get equal parts of it. */
    @Override
    public double[] withoutSplitting(PowerProblem problem) {
        double[] shares = listed(problem);
        double total = RealArrays.sum(shares);
        shares[problem.users()] = 0;
        double privates = RealArrays.sum(shares);
        if (privates == 0) {
            return RealArrays.scaled(total, problem.equalShares());
        }
        for (int k = 0; k < problem.users() && privates < total; k++) {
            shares[k] = shares[k] / privates * total;
        }
        return shares;
    }

    @Override
    public Split withSplitting(PowerProblem problem, double[] unsplit) {
        double[] shares = listed(problem);
        return new Split(shares, problem.commonBeams(shares));
    }

    private static double[] listed(PowerProblem problem) {
        Scheme.Shares listed = problem.setup().scheme().shares();
        int users = problem.users();
        if (listed == null || listed.privates().size() != users) {
            throw new UnsupportedSetupException(
                    "scheme.allocation is fixed, so scheme.private_shares must list one share for each of the " + users
                            + " users");
        }
        double[] shares = Arrays.copyOf(RealArrays.of(listed.privates()), users + 1);
        shares[users] = listed.common();
        return shares;
    }
}
