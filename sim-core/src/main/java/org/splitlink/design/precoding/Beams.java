package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.settings.Scheme;

/** Some normalised precoders of one site, and their moments. Immutable and thread-safe. */
public final class Beams {
    private final Directions directions;
    private final boolean perBlock;
    private final int antennas;
    private final double[] scales;
    private final List<BeamMoments> moments;
    private final @Nullable SampledMoments sampled;

    /** Normalises {@code count} precoders, and samples their moments if there is no closed form. */
    public Beams(
            Estimation estimation,
            Directions directions,
            int count,
            Scheme.Normalisation normalisation,
            Sampling sampling) {
        this.directions = directions;
        this.perBlock = normalisation == Scheme.Normalisation.PER_BLOCK;
        this.antennas = estimation.site().antennas();
        this.scales = RealArrays.filled(count, 1);
        List<BeamMoments> raw =
                needSampling(estimation.site(), directions, normalisation) ? null : directions.closedForm();
        if (raw == null) {
            sampled = new SampledMoments(estimation, this::newBeamformer, count, sampling);
            raw = sampled.all();
        } else {
            sampled = null;
        }
        for (int i = 0; i < count && !perBlock; i++) {
            scales[i] = raw.get(i).unitScale();
        }
        moments = scaled(raw);
    }

    /** The closed form of a precoder's mean power holds at any site, so one that is zero is never sampled for that. */
    public static boolean needSampling(SiteStatistics site, Directions directions, Scheme.Normalisation normalisation) {
        List<BeamMoments> closed = directions.closedForm();
        return normalisation == Scheme.Normalisation.PER_BLOCK
                || closed == null
                || (!site.hasClosedForms() && closed.stream().anyMatch(beam -> beam.power() > 0));
    }

    /** The rows that the precoders fill. */
    int rows() {
        return scales.length * antennas;
    }

    private List<BeamMoments> scaled(List<BeamMoments> raw) {
        List<BeamMoments> result = new ArrayList<>();
        for (int i = 0; i < scales.length; i++) {
            result.add(raw.get(i).scaled(scales[i]));
        }
        return List.copyOf(result);
    }

    public List<BeamMoments> moments() {
        return moments;
    }

    /** How many jackknife replicates the moments have. 0 for a closed form. */
    public int replicates() {
        return sampled == null ? 0 : sampled.batches();
    }

    /**
     * The moments without one batch of blocks; a closed form is the same in all. The normalisation is not estimated
     * again: a run uses these very scales, so their sampling error is no error of the bound.
     */
    public List<BeamMoments> replicate(int index) {
        return sampled == null ? moments : scaled(sampled.without(index));
    }

    Beamformer newBeamformer() {
        return new Normaliser(directions.newBeamformer());
    }

    private final class Normaliser implements Beamformer {
        private final Beamformer raw;
        private @Nullable BlockArray factor;
        private @Nullable BlockArray zeros;

        Normaliser(Beamformer raw) {
            this.raw = raw;
        }

        @Override
        public void form(BlockArray observations, BlockArray estimates, BlockArray beams) {
            raw.form(observations, estimates, beams);
            for (int i = 0; i < scales.length; i++) {
                BlockArray beam = beams.part(i, antennas);
                if (perBlock) {
                    normaliseEachBlock(beam);
                } else if (Scales.single(scales[i]) != 1) {
                    Kernels.scale(Scales.single(scales[i]), beam, beam);
                }
            }
        }

        private void normaliseEachBlock(BlockArray beam) {
            factor = BlockArray.reuse(factor, 1, beam.blocks());
            zeros = BlockArray.reuse(zeros, antennas, beam.blocks());
            Kernels.innerProducts(beam, beam, antennas, factor);
            Scales.toUnitFactors(factor);
            Kernels.addProduct(zeros, factor, beam, beam);
        }
    }
}
