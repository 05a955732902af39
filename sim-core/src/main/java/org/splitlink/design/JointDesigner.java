package org.splitlink.design;

import java.util.List;
import org.splitlink.channel.ChannelModel;
import org.splitlink.design.bounds.Beam;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.power.CommonBeams;
import org.splitlink.design.power.Split;
import org.splitlink.design.precoding.JointPrecoder;
import org.splitlink.design.precoding.JointPrecoding;
import org.splitlink.design.precoding.JointProblem;
import org.splitlink.design.precoding.JointSurvey;
import org.splitlink.design.precoding.Sampling;
import org.splitlink.math.Workers;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Setup;

/** Designs a link whose precoders and powers are chosen together in each block. */
final class JointDesigner {

    private JointDesigner() {}

    static Design design(
            Setup setup, Rules rules, JointPrecoder rule, ChannelModel channels, long seed, Workers workers) {
        Estimation estimation =
                new Estimation(channels.site(0), rules.estimator(), rules.estimatedAt(setup, 0), true, workers);
        JointProblem problem = new JointProblem(setup, setup.layout(), estimation);
        Sampling sampling = new Sampling(
                channels, 0, GainSampler.boundSource(seed), setup.scheme().momentBlocks(), workers);
        JointSurvey survey = new JointSurvey(problem, rule, sampling);
        Split unsplit = split(problem, rules, new JointPrecoding(survey, false));
        Split split =
                setup.scheme().rateSplitting() ? split(problem, rules, new JointPrecoding(survey, true)) : unsplit;
        return new Design(
                setup,
                channels,
                List.of(estimation),
                split,
                setup.scheme().rateSplitting() ? unsplit : null,
                seed,
                workers);
    }

    private static Split split(JointProblem problem, Rules rules, JointPrecoding precoding) {
        StreamLayout layout = problem.layout();
        SinrModel model = new SinrModel(
                layout,
                Beam.of(layout),
                precoding.moments(),
                problem.budget(),
                rules.canceller(),
                problem.setup().coherence(),
                problem.setup().hardware());
        return new Split(precoding.shares(), new CommonBeams(null, precoding, model));
    }
}
