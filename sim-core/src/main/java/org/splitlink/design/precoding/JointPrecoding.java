package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splitlink.channel.BeamMoments;
import org.splitlink.design.bounds.ErgodicBound;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/**
 * The precoders of a {@link JointPrecoder}, as beams of unit mean power and those mean powers. A beam's power then
 * varies from block to block, as it does with {@code average} normalisation.
 */
public final class JointPrecoding implements Precoding {
    private final JointSurvey survey;
    private final boolean splitting;
    private final List<BeamMoments> raw;
    private final List<BeamMoments> moments;

    public JointPrecoding(JointSurvey survey, boolean splitting) {
        this.survey = survey;
        this.splitting = splitting;
        raw = survey.moments(splitting).all();
        moments = normalised(raw);
    }

    private List<BeamMoments> normalised(List<BeamMoments> some) {
        List<BeamMoments> result = new ArrayList<>();
        for (int s = 0; s < some.size(); s++) {
            result.add(some.get(s).scaled(raw.get(s).unitScale()));
        }
        return List.copyOf(result);
    }

    /** Each stream's mean power over the budget. Rounding does not take their sum above 1. */
    public double[] shares() {
        double[] powers = new double[raw.size()];
        Arrays.setAll(powers, s -> raw.get(s).unitScale() > 0 ? raw.get(s).power() : 0);
        return RealArrays.scaled(1 / Math.max(survey.problem().budget(), RealArrays.sum(powers)), powers);
    }

    @Override
    public ErgodicBound ergodicBound() {
        return survey.bound(splitting);
    }

    @Override
    public List<BeamMoments> moments() {
        return moments;
    }

    @Override
    public int replicates() {
        return survey.moments(splitting).batches();
    }

    @Override
    public List<BeamMoments> replicate(int index) {
        return normalised(survey.moments(splitting).without(index));
    }

    @Override
    public Beamformer newBeamformer(int site) {
        JointPrecoder.Chooser chooser = survey.newChooser();
        return (observations, estimates, beams) -> {
            chooser.choose(estimates, splitting, beams);
            for (int s = 0; s < raw.size(); s++) {
                BlockArray beam = beams.part(s, survey.problem().antennas());
                Kernels.scale(Scales.single(raw.get(s).unitScale()), beam, beam);
            }
        };
    }
}
