package org.splitlink.channel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.settings.Hardware;

/** Carries all sites' signals to the users, in storage that the next frame reuses. One for each thread. */
public final class DownlinkChannel {
    /**
     * What arrives.
     *
     * @param samples τ_d rows for each user
     * @param gains for streams of unit power: each site's part goes by its fraction of the stream's power
     * @param weights the same gains with the streams' powers applied, a row for each stream at each user
     * @param noiseEnergies Σ|n|² by user and block, if asked for
     * @param distortionEnergies the same of the hardware's distortion, if there is any
     */
    public record Downlink(
            BlockArray samples,
            Gains gains,
            BlockArray weights,
            List<float[]> noiseEnergies,
            List<float[]> distortionEnergies) {}

    private final RandomSource noise;
    private final RandomSource distortionSource;
    private final DownlinkDistortion distortion = new DownlinkDistortion();
    private final boolean measuresNoise;
    private @Nullable Gains gains;
    private @Nullable BlockArray weights;
    private @Nullable BlockArray samples;

    public DownlinkChannel(RandomSource source, boolean measuresNoise) {
        this.noise = source.child("downlink-noise");
        this.distortionSource = source.child("downlink-distortion");
        this.measuresNoise = measuresNoise;
    }

    /**
     * y_k = Σ_s g_ks·s_s + n_k, where g_ks = Σ_l √ρ_sl·h_klᴴw_sl.
     *
     * @param channels by site, as {@link DataChannels} gives them
     * @param streams those that have power
     * @param symbols τ_d rows for each of the streams
     */
    public Downlink carry(
            long firstBlock,
            ChannelModel model,
            List<BlockArray> channels,
            List<SitePrecoders> sites,
            Ids streams,
            BlockArray symbols) {
        List<String> users = model.site(0).key().users();
        Hardware hardware = model.site(0).hardware();
        int length = symbols.rows() / streams.size();
        double[] powers = powers(sites, streams);
        gains = Gains.reuse(gains, users.size(), streams, symbols.blocks());
        for (int site = 0; site < sites.size(); site++) {
            gains.add(channels.get(site), asFractions(sites.get(site), streams, powers));
            distortion.addSite(model.site(site), channels.get(site), sites.get(site), gains);
        }
        weights = BlockArray.reuse(weights, users.size() * streams.size(), symbols.blocks());
        for (int row = 0; row < weights.rows(); row++) {
            Kernels.scale(
                    (float) Math.sqrt(powers[row % streams.size()]),
                    gains.stacked().slice(row, 1),
                    weights.slice(row, 1));
        }
        samples = BlockArray.reuse(samples, users.size() * length, symbols.blocks());
        List<float[]> noiseEnergies = new ArrayList<>();
        for (int k = 0; k < users.size(); k++) {
            BlockArray own = samples.part(k, length);
            Kernels.gaussian(noise.child(users.get(k)), firstBlock, 1, own);
            if (measuresNoise) {
                noiseEnergies.add(energy(own));
            }
        }
        Kernels.addCombinations(weights, symbols, length, samples);
        DownlinkDistortion.addReceivers(hardware, weights, gains);
        return new Downlink(
                samples,
                gains,
                weights,
                noiseEnergies,
                hardware.distortsData() ? distort(firstBlock, users, gains, samples) : List.of());
    }

    /** Adds each user's distortion to its samples, and returns the energies if they are asked for. */
    private List<float[]> distort(long firstBlock, List<String> users, Gains arrived, BlockArray all) {
        BlockArray own = new BlockArray(all.rows() / users.size(), all.blocks());
        List<float[]> energies = new ArrayList<>();
        for (int k = 0; k < users.size(); k++) {
            DownlinkDistortion.draw(distortionSource.child(users.get(k)), firstBlock, arrived, k, own);
            Kernels.addScaled(1, own, all.part(k, own.rows()));
            if (measuresNoise) {
                energies.add(energy(own));
            }
        }
        return energies;
    }

    /** Of each of the streams, at all its sites together. */
    private static double[] powers(List<SitePrecoders> sites, Ids streams) {
        double[] powers = new double[streams.size()];
        for (SitePrecoders site : sites) {
            for (int i = 0; i < site.streams().size(); i++) {
                if (site.powers()[i] > 0) {
                    powers[streams.indexOf(site.streams().get(i))] += site.powers()[i];
                }
            }
        }
        return powers;
    }

    private static SitePrecoders asFractions(SitePrecoders site, Ids streams, double[] powers) {
        double[] fractions = site.powers().clone();
        for (int i = 0; i < fractions.length; i++) {
            if (fractions[i] > 0) {
                fractions[i] /= powers[streams.indexOf(site.streams().get(i))];
            }
        }
        return new SitePrecoders(site.streams(), fractions, site.precoders());
    }

    private static float[] energy(BlockArray noise) {
        BlockArray sums = new BlockArray(2, noise.blocks());
        Kernels.correlate(noise, noise, sums);
        float[] energy = new float[noise.blocks()];
        sums.slice(1, 1).collect(energy, energy);
        return energy;
    }
}
