package org.splitlink.sweep;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.measure.results.Verdict;

/** What became of one point in one drop. */
public sealed interface Outcome {
    int point();

    int drop();

    /** The drop's seed: the point's scenario with this seed repeats the outcome. */
    long seed();

    /** The point could not be computed, for a reason that fits on one line. */
    record Failed(int point, int drop, long seed, String reason) implements Outcome {}

    /** The figures that a sweep keeps. The verdict and the fingerprint are null without a simulation. */
    record Done(
            int point,
            int drop,
            long seed,
            SpanResult.Sum sum,
            double commonShare,
            List<UserFigures> users,
            @Nullable Verdict verdict,
            @Nullable String fingerprint)
            implements Outcome {

        static Done of(int point, int drop, long seed, RunResult result) {
            SpanResult total = result.total();
            return new Done(
                    point,
                    drop,
                    seed,
                    total.sum(),
                    total.design().commonShare(),
                    total.users().stream().map(UserFigures::of).toList(),
                    total.verdict(),
                    result.fingerprint());
        }
    }

    /** One user's SEs. The bound includes the user's portion of the common stream. */
    record UserFigures(
            String name,
            double snrDb,
            double boundSe,
            double commonPortionSe,
            @Nullable Double deliveredSe) {

        static UserFigures of(UserResult user) {
            return new UserFigures(
                    user.name().intern(), user.snrDb(), user.boundSe(), user.commonPortionSe(), user.deliveredSe());
        }
    }
}
