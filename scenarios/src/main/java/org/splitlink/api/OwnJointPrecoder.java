package org.splitlink.api;

import java.util.function.Supplier;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.precoding.JointPrecoder;
import org.splitlink.design.precoding.JointProblem;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.StreamLayout;

/** A caller's {@link JointRule} as one of the engine's. */
record OwnJointPrecoder(JointRule rule) implements JointPrecoder {

    @Override
    public Supplier<Chooser> prepare(JointProblem problem) {
        SiteStatistics site = problem.estimation().site();
        StreamLayout layout = problem.layout();
        SiteContext context = new SiteContext(
                problem.estimation(),
                Ids.upTo(site.users()),
                problem.budget(),
                problem.setup().regularisationMw(0));
        Streams split = new Streams(layout, true);
        Streams unsplit = new Streams(layout, false);
        Ids all = Ids.upTo(layout.size());
        double[] ones = RealArrays.filled(layout.size(), 1);
        return () -> {
            BatchBuffer given = new BatchBuffer(site, site.users());
            BatchBuffer answer = new BatchBuffer(site, layout.size());
            return (estimates, splitting, precoders) -> {
                rule.precoders(
                        given.filledFrom(estimates),
                        context,
                        splitting ? split : unsplit,
                        answer.array(estimates.blocks()));
                answer.copyTo(
                        precoders,
                        all,
                        ones,
                        stream -> "the precoder of the stream "
                                + layout.stream(stream).name());
            };
        };
    }
}
