package org.splitlink.report.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.splitlink.config.scenario.Limits;
import org.splitlink.formats.text.Digits;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UndecidedReception;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Judge;
import org.splitlink.measure.statistics.Tolerance;

/** Says what lies behind a verdict other than {@code agrees}, where that is known, and what to do about it. */
public final class VerdictNotes {
    private VerdictNotes() {}

    /** Sentences that hold users' names as they are. */
    public static List<String> explain(RunResult result) {
        if (result.total().verdict() == Verdict.DISAGREES && anyoneMoves(result)) {
            return List.of(
                    "Users move, so the statistics behind the bounds go stale between refreshes.",
                    "A smaller mobility.refresh_blocks keeps them fresh.");
        }
        if (result.total().verdict() != Verdict.INCONCLUSIVE) {
            return List.of();
        }
        boolean oneDesign = result.epochs().size() <= 1;
        return (oneDesign ? List.of(result.total()) : result.epochs())
                .stream()
                        .map(SpanResult::undecided)
                        .filter(Objects::nonNull)
                        .max(Comparator.comparingLong(UndecidedReception::momentBlocksNeeded)
                                .thenComparingLong(UndecidedReception::blocksNeeded))
                        .map(obstacle -> List.of(cause(obstacle), remedy(obstacle, oneDesign)))
                        .orElse(List.of());
    }

    private static boolean anyoneMoves(RunResult result) {
        return Stream.concat(Stream.of(result.total()), result.epochs().stream())
                .flatMap(span -> span.users().stream())
                .anyMatch(user -> user.location() != null && user.location().moves());
    }

    private static String cause(UndecidedReception obstacle) {
        return "The " + obstacle.stream() + " SINR of " + obstacle.user()
                + " is not yet shown to be within " + Math.round(100 * Tolerance.OF_RUN.relative())
                + "% of its bound.";
    }

    private static String remedy(UndecidedReception obstacle, boolean oneDesign) {
        if (obstacle.momentBlocksNeeded() > 0) {
            return "Its bound is a Monte Carlo estimate: try --set scheme.moment_blocks="
                    + roundedUp(obstacle.momentBlocksNeeded());
        }
        long blocks = roundedUp(obstacle.blocksNeeded());
        return need(
                blocks, oneDesign ? "" : " in an epoch", oneDesign ? "--set blocks=" + blocks : "lengthen the epochs");
    }

    /** A sentence on the blocks that a verdict needs, and how to get them. */
    public static String need(long blocks, String where, String advice) {
        if (blocks > Limits.BLOCKS) {
            return "The truth is too near the edge of the tolerance for any run to decide.";
        }
        // The fewest that a verdict may rest on is also the answer when there are too few to estimate the need.
        return (blocks <= Judge.FEWEST_BLOCKS ? "At least " : "About ") + Digits.count(blocks, "block") + " are needed"
                + where + ": " + advice;
    }

    /** To two significant digits, since a count of blocks that are needed is an estimate. */
    public static long roundedUp(long blocks) {
        return new BigDecimal(blocks).round(new MathContext(2, RoundingMode.UP)).longValue();
    }
}
