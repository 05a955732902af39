package org.splitlink.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splitlink.algebra.RealArrays;
import org.splitlink.bounds.HardeningBound;
import org.splitlink.bounds.Rates;
import org.splitlink.cancellation.Canceller;
import org.splitlink.channel.Cell;
import org.splitlink.power.CommonBeam;
import org.splitlink.power.Split;
import org.splitlink.precoding.Transmitter;
import org.splitlink.results.SpanResult;
import org.splitlink.results.StreamResult;
import org.splitlink.results.UserResult;
import org.splitlink.settings.Coherence;
import org.splitlink.settings.Setup;
import org.splitlink.settings.User;

/** All that is fixed for a span of blocks: precoders, powers, and the bounds that they achieve. Thread-safe. */
public final class Design {
    private final Cell cell;
    private final Downlink downlink;
    private final CommonBeam common;
    private final double[] shares;
    private final Moments moments;
    private final double[] commonSinrs;
    private final double[] privateSinrs;
    private final double[] commonSinrVariances;
    private final double[] privateSinrVariances;
    private final double[] commonPortions;
    private final double sumSe;
    private final double sumSeWithoutSplitting;

    Design(Cell cell, Downlink downlink, Split split, double[] unsplit) {
        this.cell = cell;
        this.downlink = downlink;
        common = split.common();
        shares = split.shares();
        moments = new Moments(downlink.estimation(), downlink.privates(), common.beam());
        int users = cell.users();
        commonSinrs = new double[users];
        privateSinrs = new double[users];
        for (int k = 0; k < users; k++) {
            commonSinrs[k] = common.bound().commonSinr(k, shares);
            privateSinrs[k] = common.bound().privateSinr(k, shares);
        }
        Coherence coherence = downlink.setup().coherence();
        Rates efficiencies = common.bound().spectralEfficiencies(shares, coherence);
        commonPortions = efficiencies.portions();
        sumSe = efficiencies.sum();
        sumSeWithoutSplitting =
                downlink.privateBound().spectralEfficiencies(unsplit, coherence).sum();
        commonSinrVariances = new double[users];
        privateSinrVariances = new double[users];
        addJackknifeVariances();
    }

    private void addJackknifeVariances() {
        int replicates =
                Math.max(downlink.privates().replicates(), common.beam().replicates());
        double factor = (replicates - 1.0) / replicates;
        for (int r = 0; r < replicates; r++) {
            HardeningBound bound = downlink.replicate(r, common.beam());
            for (int k = 0; k < cell.users(); k++) {
                double commonShift = bound.commonSinr(k, shares) - commonSinrs[k];
                double privateShift = bound.privateSinr(k, shares) - privateSinrs[k];
                commonSinrVariances[k] += factor * commonShift * commonShift;
                privateSinrVariances[k] += factor * privateShift * privateShift;
            }
        }
    }

    public Setup setup() {
        return downlink.setup();
    }

    public Cell cell() {
        return cell;
    }

    /** To be applied only if the common stream has power. */
    public Canceller canceller() {
        return downlink.canceller();
    }

    /** In mW. Stream K is the common one. */
    public double power(int stream) {
        return downlink.totalPower() * shares[stream];
    }

    /** Whether the transmitter must be given the true channels. */
    public boolean needsChannels() {
        return downlink.estimation().estimator().seesChannels();
    }

    public Transmitter newTransmitter() {
        return new Transmitter(downlink.estimation(), downlink.privates(), common.beam());
    }

    public Moments moments() {
        return moments;
    }

    public double commonSinr(int user) {
        return commonSinrs[user];
    }

    public double privateSinr(int user) {
        return privateSinrs[user];
    }

    /** The variance that Monte Carlo moments give {@link #commonSinr}; 0 for a closed form. */
    public double commonSinrVariance(int user) {
        return commonSinrVariances[user];
    }

    /** The variance that Monte Carlo moments give {@link #privateSinr}; 0 for a closed form. */
    public double privateSinrVariance(int user) {
        return privateSinrVariances[user];
    }

    /** The mean power of a user's samples after cancelling: κ·(D_k + ν·ρ_c·V_k), or D_k with no common stream. */
    public double powerAfterCancelling(int user) {
        HardeningBound bound = common.bound();
        double commonShare = shares[cell.users()];
        double kept = commonShare > 0 ? bound.signalKept() : 1;
        return kept
                * (bound.privatePower(user, shares)
                        + commonShare * bound.commonVarianceLeft() * bound.commonVariance(user));
    }

    /** A user's portion of the common stream's bound. */
    public double commonPortionSe(int user) {
        return commonPortions[user];
    }

    /** The result of a span of blocks with this design, before anything is simulated. */
    public SpanResult bounds(long firstBlock, long blocks, List<String> events) {
        List<UserResult> results = new ArrayList<>();
        for (int k = 0; k < cell.users(); k++) {
            User user = setup().users().get(k);
            StreamResult own = stream(privateSinrs[k]);
            results.add(new UserResult(
                    user.name(),
                    user.pilot(),
                    cell.snrDb(k),
                    user.location(),
                    stream(commonSinrs[k]),
                    own,
                    commonPortions[k],
                    own.boundSe() + commonPortions[k],
                    null));
        }
        SpanResult.PowerSplit split = new SpanResult.PowerSplit(
                shares[cell.users()], RealArrays.toList(Arrays.copyOf(shares, cell.users())), common.weights());
        SpanResult.Sum sum = new SpanResult.Sum(sumSe, sumSeWithoutSplitting, null, null);
        return new SpanResult(firstBlock, blocks, List.copyOf(events), split, List.copyOf(results), sum, null);
    }

    private StreamResult stream(double sinr) {
        return new StreamResult(sinr, setup().coherence().spectralEfficiency(sinr), null, null);
    }
}
