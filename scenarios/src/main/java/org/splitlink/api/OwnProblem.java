package org.splitlink.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.bounds.StreamRates;
import org.splitlink.design.power.CommonBeams;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.network.Reception;
import org.splitlink.network.User;
import org.splitlink.network.settings.UnsupportedSetupException;

/** What a caller's allocation sees of one cell's power problem: K + 1 shares, even if there is no common stream. */
final class OwnProblem implements Allocation.Problem {
    private final PowerProblem problem;
    private final boolean splitting;
    private final FollowingBeams common;

    OwnProblem(PowerProblem problem, boolean splitting) {
        this.problem = problem;
        this.splitting = splitting;
        common = new FollowingBeams(problem, splitting);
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
        return sinrs(shares, user -> user);
    }

    @Override
    public double[] commonSinrs(double[] shares) {
        return sinrs(shares, user -> problem.users());
    }

    CommonBeams commonBeams(double[] shares) {
        return common.at(shares);
    }

    /** The shares that the caller's code chose, by beam. The designer checks their total. */
    double[] chosen(double @Nullable [] shares) {
        double[] checked = checked(shares);
        if (!splitting && checked[problem.users()] != 0) {
            throw new UnsupportedSetupException("the allocation gave the common stream power without rate splitting");
        }
        return byBeam(checked);
    }

    private double[] checked(double @Nullable [] shares) {
        int streams = problem.users() + 1;
        if (shares == null
                || shares.length != streams
                || !Arrays.stream(shares).allMatch(share -> share >= 0 && Double.isFinite(share))) {
            throw new InvalidInputException("the allocation gave the shares " + Arrays.toString(shares) + ", but "
                    + problem.users() + " users and the common stream need " + streams
                    + " finite ones, and none may be negative");
        }
        return shares;
    }

    /** A copy, in which the common stream's share counts only with rate splitting. */
    private double[] byBeam(double[] shares) {
        return Arrays.copyOf(
                Arrays.copyOf(checked(shares), problem.users() + (splitting ? 1 : 0)),
                problem.beams().size());
    }

    private StreamRates ses(double[] shares) {
        return common.rates(byBeam(shares));
    }

    /** Each user's SINR on some stream, or 0 if there is no such stream. */
    private double[] sinrs(double[] shares, IntUnaryOperator streamOfUser) {
        double[] usable = byBeam(shares);
        double[] all = commonBeams(usable).model().sinrs(usable);
        double[] sinrs = new double[problem.users()];
        for (Reception at : problem.layout().receptions()) {
            if (at.stream() == streamOfUser.applyAsInt(at.user())) {
                sinrs[at.user()] = all[at.index()];
            }
        }
        return sinrs;
    }
}
