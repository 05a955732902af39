package org.splitlink.tally;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.results.Interval;
import org.splitlink.results.SpanResult;
import org.splitlink.results.StreamResult;
import org.splitlink.results.UserResult;
import org.splitlink.results.Verdict;
import org.splitlink.statistics.Judgement;

/** Joins epochs into the figures of a whole run: SEs are means over all blocks, and a user has none while absent. */
public final class Totals {
    /** A mean of independent epochs' SEs, whose errors add in quadrature on each side. */
    private static final class StreamMean {
        final DecodeCount decodes = new DecodeCount();
        double boundSe;
        double measuredSe;
        double belowSquared;
        double aboveSquared;
        boolean measured;
        boolean decoded;

        void add(StreamResult stream, double weight) {
            boundSe += weight * stream.boundSe();
            decoded |= stream.decoding() != null;
            StreamResult.Measured samples = stream.measured();
            if (samples != null) {
                measured = true;
                measuredSe += weight * samples.se();
                double below = weight * (samples.se() - samples.seCi95().low());
                double above = weight * (samples.seCi95().high() - samples.se());
                belowSquared += below * below;
                aboveSquared += above * above;
            }
        }

        StreamResult result() {
            Interval interval = new Interval(
                    Math.max(0, measuredSe - Math.sqrt(belowSquared)), measuredSe + Math.sqrt(aboveSquared));
            return new StreamResult(
                    null,
                    boundSe,
                    measured ? new StreamResult.Measured(null, null, measuredSe, interval) : null,
                    decoded ? decodes.result() : null);
        }
    }

    private static final class UserMean {
        final UserResult first;
        final StreamMean common = new StreamMean();
        final StreamMean own = new StreamMean();
        double commonPortionSe;

        @Nullable
        Double deliveredSe;

        UserMean(UserResult first) {
            this.first = first;
        }

        void add(UserResult user, double weight) {
            common.add(user.commonStream(), weight);
            own.add(user.privateStream(), weight);
            commonPortionSe += weight * user.commonPortionSe();
            deliveredSe = plus(deliveredSe, weight, user.deliveredSe());
        }

        UserResult result() {
            return new UserResult(
                    first.name(),
                    first.pilot(),
                    first.snrDb(),
                    first.location(),
                    common.result(),
                    own.result(),
                    commonPortionSe,
                    own.boundSe + commonPortionSe,
                    deliveredSe);
        }
    }

    private Totals() {}

    /** For epochs that hold bounds alone. */
    public static SpanResult of(List<SpanResult> epochs) {
        return of(epochs, List.of());
    }

    static SpanResult of(List<SpanResult> epochs, List<EpochTally> tallies) {
        if (epochs.size() == 1) {
            return epochs.get(0);
        }
        long blocks = epochs.stream().mapToLong(SpanResult::blocks).sum();
        Map<String, UserMean> users = new LinkedHashMap<>();
        List<Verdict> verdicts = new ArrayList<>();
        SpanResult.Sum sum = new SpanResult.Sum(0, 0, null, null);
        for (int e = 0; e < epochs.size(); e++) {
            SpanResult epoch = epochs.get(e);
            double weight = (double) epoch.blocks() / blocks;
            for (int k = 0; k < epoch.users().size(); k++) {
                UserResult user = epoch.users().get(k);
                UserMean mean = users.computeIfAbsent(user.name(), name -> new UserMean(user));
                mean.add(user, weight);
                if (!tallies.isEmpty()) {
                    mean.common.decodes.add(tallies.get(e).users().get(k).common.decodes());
                    mean.own.decodes.add(tallies.get(e).users().get(k).own.decodes());
                }
            }
            sum = new SpanResult.Sum(
                    sum.boundSe() + weight * epoch.sum().boundSe(),
                    sum.boundSeWithoutSplitting() + weight * epoch.sum().boundSeWithoutSplitting(),
                    plus(sum.measuredSe(), weight, epoch.sum().measuredSe()),
                    plus(sum.deliveredSe(), weight, epoch.sum().deliveredSe()));
            if (epoch.verdict() != null) {
                verdicts.add(epoch.verdict());
            }
        }
        return new SpanResult(
                0,
                blocks,
                List.of(),
                epochs.get(0).design(),
                users.values().stream().map(UserMean::result).toList(),
                sum,
                verdicts.isEmpty() ? null : Judgement.combine(verdicts));
    }

    private static @Nullable Double plus(@Nullable Double sum, double weight, @Nullable Double value) {
        if (value == null) {
            return sum;
        }
        return (sum == null ? 0 : sum) + weight * value;
    }
}
