package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.DownlinkDistortion;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.estimation.EstimateSampler;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Lazy;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/** Monte Carlo moments of some precoders, through the same sample path as a run. */
final class SampledMoments {
    /** Block b belongs to batch b mod this. Enough that the jackknife's variance is known to about a fifth. */
    private static final int BATCHES = 64;

    /** The blocks at a time are chosen to keep about this many entries of each array in the cache. */
    private static final int CHUNK_ENTRIES = 1 << 15;

    private final int users;
    private final int count;
    private final boolean distorts;

    private final Sums[] batches;

    private final Lazy<Sums> total = new Lazy<>() {
        @Override
        protected Sums compute() {
            Sums sum = new Sums();
            for (Sums batch : batches) {
                sum.add(1, batch);
            }
            return sum;
        }
    };

    /** Of one site's precoders. */
    SampledMoments(Estimation estimation, Supplier<Beamformer> beamformers, int count, Sampling sampling) {
        this(estimation.site(), count, sampling.blocks());
        sample(estimation, beamformers, sampling);
    }

    /** For a caller that will {@link #add} so many blocks before it asks for the moments. */
    SampledMoments(SiteStatistics site, int count, int blocks) {
        this.users = site.users();
        this.distorts = site.hardware().bsTx() < 1;
        this.count = count;
        this.batches = new Sums[Math.min(BATCHES, blocks)];
        for (int batch = 0; batch < batches.length; batch++) {
            batches[batch] = new Sums();
        }
    }

    /** Whether the antennas distort, so that {@link #add} needs ‖h_k ∘ w_i‖². */
    boolean distorts() {
        return distorts;
    }

    /** Counts the first {@code blocks} blocks of the gains and distortions, at k·count + i, and of the precoders' powers. */
    void add(long first, int blocks, BlockArray gains, BlockArray powers, @Nullable BlockArray distortions) {
        for (int block = 0; block < blocks; block++) {
            batches[(int) ((first + block) % batches.length)].addBlock(gains, powers, distortions, block);
        }
    }

    private void sample(Estimation estimation, Supplier<Beamformer> beamformers, Sampling sampling) {
        SiteStatistics site = estimation.site();
        int antennas = site.antennas();
        int tiles = Math.max(2, Math.min(8, CHUNK_ENTRIES / (users * antennas * BlockArray.LANES)));
        int chunk = tiles * BlockArray.LANES;
        int chunks = count == 0 ? 0 : (sampling.blocks() - 1) / chunk + 1;
        sampling.workers()
                .forWork((double) sampling.blocks() * users * antennas * (antennas + count))
                .<Chunk>inOrder(
                        chunks,
                        () -> drawing(estimation, beamformers.get(), sampling, chunk),
                        (drawn, index) -> add(
                                (long) index * chunk,
                                Math.min(chunk, sampling.blocks() - index * chunk),
                                drawn.gains(),
                                drawn.powers(),
                                drawn.distortions()));
    }

    private record Chunk(
            BlockArray gains, BlockArray powers, @Nullable BlockArray distortions) {}

    /** Draws chunks by their number, for one thread. */
    private IntFunction<Chunk> drawing(Estimation estimation, Beamformer beamformer, Sampling sampling, int chunk) {
        SiteStatistics site = estimation.site();
        int antennas = site.antennas();
        EstimateSampler uplink =
                new EstimateSampler(sampling.channels(), sampling.site(), estimation, sampling.source(), chunk);
        BlockArray beams = new BlockArray(count * antennas, chunk);
        BlockArray gains = new BlockArray(users * count, chunk);
        BlockArray powers = new BlockArray(count, chunk);
        DownlinkDistortion antennaDistortion = new DownlinkDistortion();
        return index -> {
            uplink.draw((long) index * chunk);
            beamformer.form(uplink.observations(), uplink.estimates(), beams);
            Kernels.innerProducts(uplink.channels(), beams, antennas, gains);
            for (int i = 0; i < count; i++) {
                Kernels.innerProducts(beams.part(i, antennas), beams.part(i, antennas), antennas, powers.slice(i, 1));
            }
            return new Chunk(
                    gains, powers, distorts ? antennaDistortion.ofBeams(site, uplink.channels(), beams) : null);
        };
    }

    /** From all blocks. */
    List<BeamMoments> all() {
        return total.get().moments();
    }

    int batches() {
        return batches.length;
    }

    /** From all blocks but those of one batch. */
    List<BeamMoments> without(int batch) {
        Sums rest = new Sums();
        rest.add(1, total.get());
        rest.add(-1, batches[batch]);
        return rest.moments();
    }

    /** Sums over blocks of the gains, at k·count + i, and of the precoders' powers. */
    private final class Sums {
        private final double[] real = new double[users * count];
        private final double[] imaginary = new double[users * count];
        private final double[] squared = new double[users * count];
        private final double[] power = new double[count];
        private final double[] distortion = new double[distorts ? users * count : 0];
        private double blocks;

        void addBlock(BlockArray gains, BlockArray powers, @Nullable BlockArray distortions, int block) {
            for (int row = 0; distortions != null && row < distortion.length; row++) {
                distortion[row] += distortions.real(row, block);
            }
            for (int row = 0; row < real.length; row++) {
                double x = gains.real(row, block);
                double y = gains.imaginary(row, block);
                real[row] += x;
                imaginary[row] += y;
                squared[row] += x * x + y * y;
            }
            for (int i = 0; i < count; i++) {
                power[i] += powers.real(i, block);
            }
            blocks++;
        }

        void add(double sign, Sums other) {
            RealArrays.add(real, sign, other.real);
            RealArrays.add(imaginary, sign, other.imaginary);
            RealArrays.add(squared, sign, other.squared);
            RealArrays.add(power, sign, other.power);
            RealArrays.add(distortion, sign, other.distortion);
            blocks += sign * other.blocks;
        }

        List<BeamMoments> moments() {
            List<BeamMoments> moments = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                double[] meanReal = new double[users];
                double[] meanImaginary = new double[users];
                double[] variance = new double[users];
                double[] distorted = distorts ? new double[users] : null;
                for (int k = 0; k < users; k++) {
                    int row = k * count + i;
                    meanReal[k] = real[row] / blocks;
                    meanImaginary[k] = imaginary[row] / blocks;
                    double signal = meanReal[k] * meanReal[k] + meanImaginary[k] * meanImaginary[k];
                    variance[k] = Math.max(0, squared[row] / blocks - signal);
                    if (distorted != null) {
                        distorted[k] = distortion[row] / blocks;
                    }
                }
                moments.add(new BeamMoments(power[i] / blocks, meanReal, meanImaginary, variance, distorted));
            }
            return moments;
        }
    }
}
