package org.splitlink.design;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splitlink.algebra.RealArrays;
import org.splitlink.channel.Cell;
import org.splitlink.channel.Decibels;
import org.splitlink.estimation.Estimation;
import org.splitlink.estimation.Estimator;
import org.splitlink.power.Split;
import org.splitlink.precoding.Beams;
import org.splitlink.precoding.Directions;
import org.splitlink.precoding.Precoder;
import org.splitlink.precoding.Sampling;
import org.splitlink.random.RandomSource;
import org.splitlink.settings.Scheme;
import org.splitlink.settings.Setup;
import org.splitlink.settings.UnsupportedSetupException;

/**
 * Makes designs. It remembers its last cell, estimates and private precoders, so a change of power or allocation does
 * not redo them; a design never depends on what came before it. One thread at a time.
 */
public final class Designer {
    private @Nullable Cell lastCell;
    private @Nullable Estimation lastEstimation;
    private @Nullable Precoding lastPrecoding;

    /** Private precoders, with all that they depend on. */
    private record Precoding(Estimation estimation, Precoder precoder, Setup setup, long seed, Beams beams) {}

    /**
     * Designs the link for a setup.
     *
     * @param seed for Monte Carlo moments, whose stream is apart from every stream of a run with this seed
     * @throws UnsupportedSetupException if the settings make no sense together
     */
    public Design design(Setup setup, Rules rules, long seed) {
        Conflicts.refuse(setup, rules);
        Cell cell = lastCell == null ? Cell.of(setup) : lastCell.with(setup);
        lastCell = cell;
        Estimation estimation = estimation(cell, rules.estimator());
        Sampling sampling = new Sampling(
                RandomSource.of(seed).child("monte-carlo-moments"),
                setup.scheme().momentBlocks());
        Precoding precoding = lastPrecoding;
        if (precoding == null || !stillHolds(precoding, estimation, rules.precoder(), setup, seed)) {
            double powerPerUser = Decibels.toLinear(setup.power().downlinkDbm()) / cell.users();
            Directions directions = rules.precoder().directions(estimation, powerPerUser);
            Beams beams = new Beams(
                    estimation, directions, cell.users(), setup.scheme().normalisation(), sampling);
            precoding = new Precoding(estimation, rules.precoder(), setup, seed, beams);
            lastPrecoding = precoding;
        }
        Downlink downlink = new Downlink(setup, estimation, precoding.beams(), rules.canceller(), sampling);
        double[] unsplit = checked(rules.allocation().withoutSplitting(downlink), cell.users(), false);
        Split split = setup.scheme().rateSplitting()
                ? rules.allocation().withSplitting(downlink, unsplit.clone())
                : new Split(unsplit, downlink.silentCommonBeam());
        checked(split.shares(), cell.users(), true);
        return new Design(cell, downlink, split, unsplit);
    }

    private Estimation estimation(Cell cell, Estimator estimator) {
        if (lastEstimation == null
                || !lastEstimation.estimator().equals(estimator)
                || !lastEstimation.cell().hasSameUplink(cell)) {
            lastEstimation = new Estimation(cell, estimator);
        }
        return lastEstimation;
    }

    private static boolean stillHolds(
            Precoding last, Estimation estimation, Precoder precoder, Setup setup, long seed) {
        Scheme before = last.setup().scheme();
        boolean samePower = last.setup().power().downlinkDbm() == setup.power().downlinkDbm();
        boolean sameSamples =
                last.seed() == seed && before.momentBlocks() == setup.scheme().momentBlocks();
        return last.estimation().equals(estimation)
                && last.precoder().equals(precoder)
                && before.normalisation() == setup.scheme().normalisation()
                && (samePower || !precoder.dependsOnPower())
                && (sameSamples || last.beams().replicates() == 0);
    }

    /** An allocation may be a user's own. */
    private static double[] checked(double[] shares, int users, boolean splitting) {
        if (shares.length != users + 1) {
            throw new UnsupportedSetupException("the allocation gave " + shares.length + " shares, but " + users
                    + " users and the common stream need " + (users + 1));
        }
        double total = RealArrays.sum(shares);
        if (!(RealArrays.min(shares) >= 0 && total <= 1 + 1e-6)) {
            throw new UnsupportedSetupException("the allocation gave the shares " + Arrays.toString(shares)
                    + ", but none may be negative and their sum may be at most 1");
        }
        if (!splitting && shares[users] != 0) {
            throw new UnsupportedSetupException("the allocation gave the common stream power without rate splitting");
        }
        return shares;
    }
}
