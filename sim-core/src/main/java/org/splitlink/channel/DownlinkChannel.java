package org.splitlink.channel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/** Carries all sites' signals to the users, in storage that the next frame reuses. One for each thread. */
public final class DownlinkChannel {
    /**
     * What arrives.
     *
     * @param samples τ_d rows for each user
     * @param gains for streams of unit power: each site's part goes by its fraction of the stream's power
     * @param noiseEnergies Σ|n|² by user and block, if asked for
     */
    public record Downlink(BlockArray samples, Gains gains, List<float[]> noiseEnergies) {}

    private final RandomSource noise;
    private final boolean measuresNoise;
    private @Nullable Gains gains;
    private @Nullable BlockArray weights;
    private @Nullable BlockArray samples;

    public DownlinkChannel(RandomSource source, boolean measuresNoise) {
        this.noise = source.child("downlink-noise");
        this.measuresNoise = measuresNoise;
    }

    /**
     * y_k = Σ_s g_ks·s_s + n_k, where g_ks = Σ_l √ρ_sl·h_klᴴw_sl.
     *
     * @param users their names, which address their noise
     * @param channels by site, with M rows for each user
     * @param streams those that have power
     * @param symbols τ_d rows for each of the streams
     */
    public Downlink carry(
            long firstBlock,
            List<String> users,
            List<BlockArray> channels,
            List<SitePrecoders> sites,
            Ids streams,
            BlockArray symbols) {
        int length = symbols.rows() / streams.size();
        double[] powers = powers(sites, streams);
        gains = Gains.reuse(gains, users.size(), streams, symbols.blocks());
        for (int site = 0; site < sites.size(); site++) {
            gains.add(channels.get(site), asFractions(sites.get(site), streams, powers));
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
        return new Downlink(samples, gains, noiseEnergies);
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
