package org.splitlink.mac;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.ChannelModel;
import org.splitlink.channel.PilotChannel;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Frame;

/** Carries a frame's pilots up and its symbols down, in storage that the next frame reuses. One for each thread. */
public final class DownlinkChannel {
    /**
     * What arrives.
     *
     * @param samples τ_d rows for each user
     * @param gains h_kᴴw_i in row k·(K+1)+i, with no power applied
     * @param noiseEnergies Σ|n|² by user and block, if asked for
     */
    public record Downlink(BlockArray samples, BlockArray gains, List<float[]> noiseEnergies) {}

    private record Medium(Setup setup, SiteStatistics cell, ChannelModel.Sampler fading, List<RandomSource> noise) {}

    private final RandomSource source;
    private @Nullable Medium medium;
    private @Nullable BlockArray channels;
    private @Nullable BlockArray observations;
    private @Nullable BlockArray gains;
    private @Nullable BlockArray weights;
    private @Nullable BlockArray samples;

    public DownlinkChannel(RandomSource source) {
        this.source = source;
    }

    /** Makes the channel follow {@code real}, sharing the factors of the design's cell where they still hold. */
    public void follow(Setup real, Setup assumed, ChannelModel model) {
        if (medium != null && medium.setup().equals(real)) {
            return;
        }
        ChannelModel followed = real.equals(assumed) ? model : model.with(real);
        RandomSource noise = source.child("downlink-noise");
        medium = new Medium(
                real,
                followed.site(0),
                followed.newSampler(source),
                real.users().stream().map(user -> noise.child(user.name())).toList());
    }

    /** Draws the frame's channels, and returns what the base station observes on each pilot. */
    public BlockArray uplink(Frame frame) {
        Medium now = Objects.requireNonNull(medium);
        int antennas = now.cell().antennas();
        channels = BlockArray.reuse(channels, frame.users() * antennas, frame.blocks());
        observations = BlockArray.reuse(observations, now.cell().pilots() * antennas, frame.blocks());
        now.fading().draw(0, frame.firstBlock(), channels);
        new PilotChannel(source)
                .observe(now.cell(), frame.firstBlock(), now.setup().pilots(), channels, observations);
        return observations;
    }

    /** The channels of the latest uplink, M rows for each user. */
    public BlockArray channels() {
        return Objects.requireNonNull(channels);
    }

    /** y_k = Σ_i √ρ_i·(h_kᴴw_i)·s_i + n_k. */
    public Downlink downlink(
            Frame frame, BlockArray precoders, double[] powers, StreamSymbols symbols, boolean measuresNoise) {
        Medium now = Objects.requireNonNull(medium);
        int users = frame.users();
        int[] streams = symbols.streams();
        gains = BlockArray.reuse(gains, users * (users + 1), frame.blocks());
        weights = BlockArray.reuse(weights, users * streams.length, frame.blocks());
        samples = BlockArray.reuse(samples, users * symbols.samples(), frame.blocks());
        Kernels.innerProducts(channels(), precoders, now.cell().antennas(), gains);
        List<float[]> noiseEnergies = new ArrayList<>();
        for (int k = 0; k < users; k++) {
            for (int i = 0; i < streams.length; i++) {
                Kernels.scale(
                        (float) Math.sqrt(powers[streams[i]]),
                        gains.slice(k * (users + 1) + streams[i], 1),
                        weights.slice(k * streams.length + i, 1));
            }
            BlockArray noise = samples.part(k, symbols.samples());
            Kernels.gaussian(now.noise().get(k), frame.firstBlock(), 1, noise);
            if (measuresNoise) {
                noiseEnergies.add(energy(noise));
            }
        }
        Kernels.addCombinations(weights, symbols.stacked(), symbols.samples(), samples);
        return new Downlink(samples, gains, noiseEnergies);
    }

    private static float[] energy(BlockArray noise) {
        BlockArray sums = new BlockArray(2, noise.blocks());
        Kernels.correlate(noise, noise, sums);
        float[] energy = new float[noise.blocks()];
        sums.slice(1, 1).collect(energy, energy);
        return energy;
    }
}
