package org.splitlink.channel;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.Pilot;

/**
 * What flawed hardware adds to a site's observation of any pilot: Σ_i √p_i·h_i ∘ (η_i·1 + ξ_i) / √(a·b·τ_p·p), over
 * all users. Distortion is no pilot sequence, so no user's is orthogonal to a pilot. One for each thread.
 */
public final class PilotDistortion {
    private final RandomSource ofUsers;
    private final RandomSource ofSites;
    private @Nullable BlockArray factors;
    private @Nullable BlockArray powers;
    private @Nullable BlockArray column;
    private @Nullable BlockArray amplitudes;

    PilotDistortion(RandomSource source) {
        ofUsers = source.child("ue-tx-distortion");
        ofSites = source.child("bs-rx-distortion");
    }

    /** p_i/(a·b·τ_p·p). */
    private static double weight(SiteStatistics site, Pilot sent) {
        double amplitude = site.pilotAmplitude(sent);
        return amplitude
                * amplitude
                / (site.hardware().ueTx() * site.hardware().bsRx() * site.key().pilotSamples());
    }

    /** Adds the distortion's covariance to that of an observation, in the working basis. */
    public static void addCovariance(SiteStatistics site, Matrix covariance) {
        double share = site.hardware().bsRx() * (1 - site.hardware().ueTx());
        double[] weights = new double[site.users()];
        Arrays.setAll(weights, k -> share * weight(site, site.key().pilots().get(k)));
        covariance.add(
                1,
                site.rays()
                        .addOuters(
                                site.rays().fixed(), weights, site.covariances().sum(weights)));
        // Where the working basis is not the antennas', all antennas get the same power.
        double[] own = variances(site, 1 - site.hardware().bsRx());
        covariance.addToDiagonal(own[0]);
        for (int m = 1; m < own.length; m++) {
            if (own[m] != own[0]) {
                covariance.set(m, m, covariance.real(m, m) + own[m] - own[0], 0);
            }
        }
    }

    /** By antenna, the variance of distortion that has this share of the power: 1 − a·b for all of it. */
    public static double[] variances(SiteStatistics site, double share) {
        double[] variances = new double[site.antennas()];
        for (int k = 0; k < site.users(); k++) {
            RealArrays.add(variances, share * weight(site, site.key().pilots().get(k)), site.antennaPowers(k));
        }
        return variances;
    }

    void add(SiteStatistics site, long firstBlock, List<Pilot> sent, BlockArray channels, BlockArray observations) {
        if (site.hardware().ueTx() < 1) {
            addUsers(site, firstBlock, sent, channels, observations);
        }
        if (site.hardware().bsRx() < 1) {
            addSite(site, firstBlock, sent, channels, observations);
        }
    }

    /** η goes by the user's name and the pilot's number, so all sites get the same. */
    private void addUsers(
            SiteStatistics site, long firstBlock, List<Pilot> sent, BlockArray channels, BlockArray observations) {
        double share = site.hardware().bsRx() * (1 - site.hardware().ueTx());
        factors = BlockArray.reuse(factors, site.pilots() * site.users(), channels.blocks());
        for (int pilot = 0; pilot < site.pilots(); pilot++) {
            for (int k = 0; k < site.users(); k++) {
                Kernels.gaussian(
                        ofUsers.child(site.key().users().get(k)).child(site.pilotNumber(pilot)),
                        firstBlock,
                        (float) Math.sqrt(share * weight(site, sent.get(k))),
                        factors.slice(pilot * site.users() + k, 1));
            }
        }
        Kernels.addCombinations(factors, channels, site.antennas(), observations);
    }

    /** Given the channels, the users' terms at one antenna add up to one Gaussian. */
    private void addSite(
            SiteStatistics site, long firstBlock, List<Pilot> sent, BlockArray channels, BlockArray observations) {
        int antennas = site.antennas();
        powers = AntennaPowers.of(site, channels, powers);
        amplitudes = BlockArray.reuse(amplitudes, antennas, channels.blocks());
        amplitudes.clear();
        for (int k = 0; k < site.users(); k++) {
            double weight = (1 - site.hardware().bsRx()) * weight(site, sent.get(k));
            Kernels.addScaled((float) weight, powers.part(k, antennas), amplitudes);
        }
        AntennaPowers.takeRoots(amplitudes);
        column = BlockArray.reuse(column, antennas, channels.blocks());
        BlockArray zero = new BlockArray(1, channels.blocks());
        for (int pilot = 0; pilot < site.pilots(); pilot++) {
            Kernels.gaussian(site.ofPilot(ofSites, pilot), firstBlock, 1, column);
            for (int m = 0; m < antennas; m++) {
                Kernels.addProduct(zero, amplitudes.slice(m, 1), column.slice(m, 1), column.slice(m, 1));
            }
            site.basis().fromAntennas(column);
            Kernels.addScaled(1, column, observations.part(pilot, antennas));
        }
    }
}
