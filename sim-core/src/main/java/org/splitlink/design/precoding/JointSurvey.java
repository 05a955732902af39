package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.splitlink.channel.DownlinkDistortion;
import org.splitlink.channel.Gains;
import org.splitlink.channel.SitePrecoders;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.bounds.ErgodicBound;
import org.splitlink.design.estimation.EstimateSampler;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/**
 * One pass of a joint precoder over the blocks of a design. It gives the moments and the ergodic bound, with and
 * without splitting, so no block is solved twice. Nothing is fitted to these blocks, so the bound has no bias.
 */
public final class JointSurvey {
    private static final int CHUNK = 32;

    private final JointProblem problem;
    private final Supplier<JointPrecoder.Chooser> choosers;
    private final int streams;
    /** Without splitting, and then with it if the scheme splits. */
    private final List<Half> halves = new ArrayList<>();

    private record Half(SampledMoments moments, ErgodicBound bound) {}

    public JointSurvey(JointProblem problem, JointPrecoder rule, Sampling sampling) {
        this.problem = problem;
        choosers = rule.prepare(problem);
        streams = problem.layout().size();
        for (int i = 0; i < (problem.setup().scheme().rateSplitting() ? 2 : 1); i++) {
            halves.add(new Half(
                    new SampledMoments(problem.estimation().site(), streams, sampling.blocks()),
                    new ErgodicBound(problem.layout())));
        }
        sample(sampling);
    }

    private void sample(Sampling sampling) {
        sampling.workers()
                .<List<Drawn>>inOrder((sampling.blocks() - 1) / CHUNK + 1, () -> drawing(sampling), (drawn, chunk) -> {
                    int first = chunk * CHUNK;
                    for (int i = 0; i < halves.size(); i++) {
                        add(
                                halves.get(i),
                                drawn.get(i).channels(),
                                drawn.get(i).precoders(),
                                first,
                                Math.min(CHUNK, sampling.blocks() - first));
                    }
                });
    }

    private record Drawn(BlockArray channels, BlockArray precoders) {}

    /** Solves chunks by their number, for one thread, and gives each half's. */
    private IntFunction<List<Drawn>> drawing(Sampling sampling) {
        EstimateSampler uplink =
                new EstimateSampler(sampling.channels(), 0, problem.estimation(), sampling.source(), CHUNK);
        JointPrecoder.Chooser chooser = newChooser();
        BlockArray unsplit = new BlockArray(streams * problem.antennas(), CHUNK);
        BlockArray split = new BlockArray(unsplit.rows(), CHUNK);
        return chunk -> {
            uplink.draw((long) chunk * CHUNK);
            if (halves.size() == 1) {
                chooser.choose(uplink.estimates(), false, unsplit);
                return List.of(new Drawn(uplink.channels(), unsplit));
            }
            chooser.chooseBoth(uplink.estimates(), unsplit, split);
            return List.of(new Drawn(uplink.channels(), unsplit), new Drawn(uplink.channels(), split));
        };
    }

    private void add(Half half, BlockArray channels, BlockArray precoders, int first, int blocks) {
        SiteStatistics site = problem.estimation().site();
        int antennas = problem.antennas();
        BlockArray powers = new BlockArray(streams, CHUNK);
        for (int s = 0; s < streams; s++) {
            Kernels.innerProducts(
                    precoders.part(s, antennas), precoders.part(s, antennas), antennas, powers.slice(s, 1));
        }
        SitePrecoders sent = new SitePrecoders(Ids.upTo(streams), RealArrays.filled(streams, 1), precoders);
        Gains gains = new Gains(site.users(), sent.streams(), CHUNK);
        gains.add(channels, sent);
        DownlinkDistortion distortion = new DownlinkDistortion();
        BlockArray ofBeams = half.moments().distorts() ? distortion.ofBeams(site, channels, precoders) : null;
        half.moments().add(first, blocks, gains.stacked(), powers, ofBeams);
        distortion.addSite(site, channels, sent, gains);
        DownlinkDistortion.addReceivers(problem.setup().hardware(), gains.stacked(), gains);
        half.bound().add(gains, blocks);
    }

    private Half half(boolean splitting) {
        return halves.get(splitting ? 1 : 0);
    }

    JointProblem problem() {
        return problem;
    }

    JointPrecoder.Chooser newChooser() {
        return new CheckedChooser(problem, choosers.get());
    }

    ErgodicBound bound(boolean splitting) {
        return half(splitting).bound();
    }

    /** Of the precoders at the powers that the rule chose. */
    SampledMoments moments(boolean splitting) {
        return half(splitting).moments();
    }
}
