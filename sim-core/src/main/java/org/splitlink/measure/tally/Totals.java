package org.splitlink.measure.tally;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Judgement;

/**
 * Joins epochs into the figures of a whole run: SEs are means over all blocks, and a user has none while absent.
 * Measured SEs and counts of decodes are left to {@link MeasuredTotals}.
 */
public final class Totals {
    private static final class StreamMean {
        double boundSe;
        boolean decoded;

        void add(StreamResult stream, double weight) {
            boundSe += weight * stream.boundSe();
            decoded |= stream.decoding() != null;
        }

        StreamResult result() {
            return new StreamResult(null, boundSe, null, decoded ? new DecodeCount().result() : null);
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

    public static SpanResult of(List<SpanResult> epochs) {
        if (epochs.size() == 1) {
            return epochs.get(0);
        }
        long blocks = epochs.stream().mapToLong(SpanResult::blocks).sum();
        Map<String, UserMean> users = new LinkedHashMap<>();
        List<Verdict> verdicts = new ArrayList<>();
        SpanResult.Sum sum = new SpanResult.Sum(0, 0, null, null);
        for (SpanResult epoch : epochs) {
            double weight = (double) epoch.blocks() / blocks;
            for (UserResult user : epoch.users()) {
                users.computeIfAbsent(user.name(), name -> new UserMean(user)).add(user, weight);
            }
            sum = new SpanResult.Sum(
                    sum.boundSe() + weight * epoch.sum().boundSe(),
                    sum.boundSeWithoutSplitting() + weight * epoch.sum().boundSeWithoutSplitting(),
                    null,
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
