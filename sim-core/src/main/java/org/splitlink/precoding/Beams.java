package org.splitlink.precoding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
import org.splitlink.estimation.Estimation;
import org.splitlink.settings.Scheme;
import org.splitlink.signal.BlockArray;
import org.splitlink.signal.Kernels;

/** Normalised precoders and their moments. Immutable and thread-safe. */
public final class Beams {
    private final Directions directions;
    private final boolean perBlock;
    private final int antennas;
    private final float[] scales;
    private final List<BeamMoments> moments = new ArrayList<>();
    private final List<List<BeamMoments>> replicates = new ArrayList<>();

    /** Normalises {@code count} precoders, and samples their moments if there is no closed form. */
    public Beams(
            Estimation estimation,
            Directions directions,
            int count,
            Scheme.Normalisation normalisation,
            Sampling sampling) {
        this.directions = directions;
        this.perBlock = normalisation == Scheme.Normalisation.PER_BLOCK;
        this.antennas = estimation.cell().antennas();
        this.scales = new float[count];
        List<BeamMoments> raw = perBlock ? null : directions.closedForm();
        List<List<BeamMoments>> rawReplicates = List.of();
        if (raw == null) {
            Beamformer beamformer = perBlock ? newBeamformer() : directions.newBeamformer();
            SampledMoments sampled = new SampledMoments(estimation, beamformer, count, sampling);
            raw = sampled.all();
            rawReplicates = sampled.replicates();
        }
        double[] exactScales = new double[count];
        for (int i = 0; i < count; i++) {
            exactScales[i] = perBlock ? 1 : raw.get(i).unitScale();
            scales[i] = Scales.single(exactScales[i]);
        }
        addScaled(raw, exactScales, moments);
        // A run uses these very scales, so their own sampling error is no error of the bound.
        for (List<BeamMoments> replicate : rawReplicates) {
            List<BeamMoments> scaled = new ArrayList<>();
            addScaled(replicate, exactScales, scaled);
            replicates.add(scaled);
        }
    }

    private static void addScaled(List<BeamMoments> raw, double[] factors, List<BeamMoments> scaled) {
        for (int i = 0; i < factors.length; i++) {
            scaled.add(raw.get(i).scaled(factors[i]));
        }
    }

    public List<BeamMoments> moments() {
        return Collections.unmodifiableList(moments);
    }

    /** The jackknife replicates of sampled moments, each without one batch of blocks. 0 for a closed form. */
    public int replicates() {
        return replicates.size();
    }

    /** One replicate of the moments. A closed form is the same in all. */
    public List<BeamMoments> replicate(int index) {
        return replicates.isEmpty() ? moments() : Collections.unmodifiableList(replicates.get(index));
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
                } else if (scales[i] != 1) {
                    Kernels.scale(scales[i], beam, beam);
                }
            }
        }

        private void normaliseEachBlock(BlockArray beam) {
            factor = BlockArray.reuse(factor, 1, beam.blocks());
            zeros = BlockArray.reuse(zeros, antennas, beam.blocks());
            Kernels.innerProducts(beam, beam, antennas, factor);
            for (int block = 0; block < beam.blocks(); block++) {
                float power = factor.real(0, block);
                factor.set(0, block, power >= Float.MIN_NORMAL ? (float) (1 / Math.sqrt(power)) : 0, 0);
            }
            Kernels.addProduct(zeros, factor, beam, beam);
        }
    }
}
