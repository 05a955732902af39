package org.splitlink.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.bounds.HardeningBound;
import org.splitlink.design.bounds.Rates;
import org.splitlink.design.power.CommonBeams;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.network.User;

/** What a caller's allocation sees of the engine's power problem. */
final class OwnProblem implements Allocation.Problem {
    private final PowerProblem problem;
    private final boolean splitting;
    private double[] lastShares = {};
    private @Nullable CommonBeams lastBeam;

    OwnProblem(PowerProblem problem, boolean splitting) {
        this.problem = problem;
        this.splitting = splitting;
    }

    @Override
    public List<String> users() {
        return problem.setup().users().stream().map(User::name).toList();
    }

    @Override
    public boolean rateSplitting() {
        return splitting;
    }

    @Override
    public double sumSe(double[] shares) {
        return ses(shares).sum();
    }

    @Override
    public double[] userSes(double[] shares) {
        return ses(shares).totals();
    }

    @Override
    public double[] privateSinrs(double[] shares) {
        HardeningBound bound = bound(shares);
        return IntStream.range(0, bound.users())
                .mapToDouble(user -> bound.privateSinr(user, shares))
                .toArray();
    }

    @Override
    public double[] commonSinrs(double[] shares) {
        HardeningBound bound = bound(shares);
        return IntStream.range(0, bound.users())
                .mapToDouble(user -> bound.commonSinr(user, shares))
                .toArray();
    }

    /** The beam follows the shares where that is cheap, and is otherwise the one for equal private powers. */
    CommonBeams commonBeams(double[] shares) {
        boolean follows = problem.canRefineCommonBeams();
        if (lastBeam == null || (follows && !Arrays.equals(shares, lastShares))) {
            lastBeam = problem.commonBeams(follows ? shares : problem.equalShares());
            lastShares = shares.clone();
        }
        return lastBeam;
    }

    /** A copy of shares from the caller's code. The designer checks the total of those that are chosen. */
    double[] checked(double @Nullable [] shares) {
        int streams = problem.users() + 1;
        if (shares == null
                || shares.length != streams
                || !Arrays.stream(shares).allMatch(share -> share >= 0 && Double.isFinite(share))) {
            throw new InvalidInputException("the allocation gave the shares " + Arrays.toString(shares) + ", but "
                    + problem.users() + " users and the common stream need " + streams
                    + " finite ones, and none may be negative");
        }
        return shares.clone();
    }

    private Rates ses(double[] shares) {
        return bound(shares).spectralEfficiencies(shares, problem.setup().coherence());
    }

    private HardeningBound bound(double[] shares) {
        double[] usable = checked(shares);
        return splitting ? commonBeams(usable).bound() : problem.privateBound();
    }
}
