package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.splitlink.channel.BeamMoments;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/**
 * The precoders of a {@link JointPrecoder}, as beams of unit mean power and those mean powers. A beam's power then
 * varies from block to block, as it does with {@code average} normalisation.
 */
public final class JointPrecoding implements Precoding {
    private final JointProblem problem;
    private final Supplier<JointPrecoder.Chooser> choosers;
    private final boolean splitting;
    private final SampledMoments sampled;
    private final List<BeamMoments> raw;
    private final List<BeamMoments> moments;

    public JointPrecoding(JointProblem problem, JointPrecoder rule, boolean splitting, Sampling sampling) {
        this.problem = problem;
        this.splitting = splitting;
        choosers = rule.prepare(problem);
        JointPrecoder.Chooser chooser = new CheckedChooser(problem, choosers.get());
        sampled = new SampledMoments(
                problem.estimation(),
                (observations, estimates, beams) -> chooser.choose(estimates, splitting, beams),
                problem.layout().size(),
                sampling);
        raw = sampled.all();
        moments = normalised(raw);
    }

    private List<BeamMoments> normalised(List<BeamMoments> some) {
        List<BeamMoments> result = new ArrayList<>();
        for (int s = 0; s < some.size(); s++) {
            result.add(some.get(s).scaled(raw.get(s).unitScale()));
        }
        return List.copyOf(result);
    }

    /** Each stream's mean power over the budget. */
    public double[] shares() {
        double[] shares = new double[raw.size()];
        Arrays.setAll(shares, s -> raw.get(s).unitScale() > 0 ? raw.get(s).power() / problem.budget() : 0);
        return shares;
    }

    @Override
    public List<BeamMoments> moments() {
        return moments;
    }

    @Override
    public int replicates() {
        return sampled.batches();
    }

    @Override
    public List<BeamMoments> replicate(int index) {
        return normalised(sampled.without(index));
    }

    @Override
    public Beamformer newBeamformer(int site) {
        JointPrecoder.Chooser chooser = new CheckedChooser(problem, choosers.get());
        return (observations, estimates, beams) -> {
            chooser.choose(estimates, splitting, beams);
            for (int s = 0; s < raw.size(); s++) {
                BlockArray beam = beams.part(s, problem.antennas());
                Kernels.scale(Scales.single(raw.get(s).unitScale()), beam, beam);
            }
        };
    }
}
