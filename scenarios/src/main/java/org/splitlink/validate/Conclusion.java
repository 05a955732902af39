package org.splitlink.validate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.splitlink.formats.text.Digits;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.ClaimKind;
import org.splitlink.measure.statistics.Comparison;
import org.splitlink.measure.statistics.Tolerance;
import org.splitlink.report.figures.VerdictNotes;

/** The verdict in words, with what to do about it. */
final class Conclusion {
    private static final int MOST_NAMED = 10;

    /** From here on a 95% interval can be taken at its word. */
    private static final int FEWEST_BLOCKS_FOR_A_HINT = 1000;

    private Conclusion() {}

    static String setting(Validation validation) {
        Hypothesis hypothesis = validation.hypothesis();
        return (hypothesis.builtIn()
                        ? "The built-in bounds"
                        : Digits.count(hypothesis.claims().size(), "claim"))
                + (hypothesis.kind() == ClaimKind.LOWER_BOUND ? ", as lower bounds," : "") + " against "
                + Digits.count(validation.blocks(), "block") + ". " + tolerance(hypothesis.tolerance());
    }

    static String tolerance(Tolerance tolerance) {
        return "Tolerance: "
                + BigDecimal.valueOf(tolerance.relative())
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString()
                + "% of the SINR or "
                + BigDecimal.valueOf(tolerance.se()).stripTrailingZeros().toPlainString() + " bit/s/Hz.";
    }

    /** What the verdict means, in a few words. */
    static String meaning(Validation validation) {
        Hypothesis hypothesis = validation.hypothesis();
        return meaning(validation.verdict(), hypothesis.noun(), hypothesis.kind());
    }

    static String meaning(Verdict verdict, String figure, ClaimKind kind) {
        boolean exact = kind == ClaimKind.EXACT;
        return switch (verdict) {
            case AGREES ->
                exact
                        ? "every " + figure + " is within the tolerance of the true SINR"
                        : "no " + figure + " exceeds the true SINR by more than the tolerance";
            case DISAGREES ->
                "a " + figure + (exact ? " differs from" : " exceeds") + " the true SINR by more than the tolerance";
            case INCONCLUSIVE -> "too few blocks to tell";
        };
    }

    /** Sentences that follow the verdict. They hold users' names as they are. */
    static List<String> details(Validation validation) {
        return switch (validation.verdict()) {
            case AGREES -> validation.hypothesis().kind() == ClaimKind.LOWER_BOUND ? tightness(validation) : List.of();
            case DISAGREES -> disagreements(validation);
            case INCONCLUSIVE -> remedies(validation);
        };
    }

    private static List<String> tightness(Validation validation) {
        double loosest = Double.POSITIVE_INFINITY;
        List<String> sentence = List.of();
        for (ReceptionOutcome each : validation.receptions()) {
            Double ratio = each.claimedOverMeasured();
            if (ratio != null && ratio < loosest) {
                loosest = ratio;
                sentence = List.of("The loosest is " + name(validation, each) + ", at " + Digits.percent(ratio)
                        + " of the measured SINR.");
            }
        }
        return sentence;
    }

    private static List<String> disagreements(Validation validation) {
        List<ReceptionOutcome> all = validation.receptions();
        List<ReceptionOutcome> wrong =
                all.stream().filter(each -> each.has(Verdict.DISAGREES)).toList();
        List<String> sentences = new ArrayList<>();
        for (ReceptionOutcome each : ValidationTables.first(MOST_NAMED, wrong, ReceptionOutcome.worstFirst())) {
            Double ratio = each.claimedOverMeasured();
            sentences.add(name(validation, each) + " is "
                    + (ratio == null ? "" : Digits.percent(Math.abs(ratio - 1)) + " ")
                    + (ratio == null || ratio > 1 ? "too high." : "too low.")
                    + (each.diagnosis() == null ? "" : " " + each.diagnosis()));
        }
        if (wrong.size() > MOST_NAMED) {
            sentences.add("validation.csv lists " + (wrong.size() - MOST_NAMED) + " more.");
        }
        long open = all.stream().filter(each -> each.has(Verdict.INCONCLUSIVE)).count();
        if (open > 0) {
            sentences.add("Still undecided: " + Digits.count(open, "SINR") + ".");
        }
        return sentences;
    }

    private static List<String> remedies(Validation validation) {
        List<String> sentences = new ArrayList<>();
        Long momentBlocks = validation.momentBlocksNeeded();
        if (momentBlocks != null) {
            sentences.add("The bounds are Monte Carlo estimates, and too imprecise for a verdict: try --set"
                    + " scheme.moment_blocks=" + momentBlocks + ".");
        }
        Long blocks = validation.blocksNeeded();
        if (blocks != null && validation.hasTimeline()) {
            sentences.add(VerdictNotes.need(blocks, " in an epoch", "lengthen the epochs, or widen --tolerance."));
        } else if (blocks != null && blocks > validation.blocks()) {
            sentences.add(VerdictNotes.need(
                    blocks,
                    "",
                    validation.hypothesis().untilDecided()
                            ? "raise --max-blocks, or widen --tolerance."
                            : "set blocks, or use --set blocks=null to run until decided."));
        }
        for (ReceptionOutcome stream : validation.epochToShow().receptions()) {
            if (stream.has(Verdict.INCONCLUSIVE) && seemsOff(validation, stream) && sentences.size() < MOST_NAMED) {
                sentences.add(name(validation, stream)
                        + " differs from the measured SINR by about the tolerance, so it is hard to decide.");
            }
        }
        return sentences;
    }

    /** Whether an undecided claim is further from the measured SINR than its 95% interval is wide. */
    private static boolean seemsOff(Validation validation, ReceptionOutcome stream) {
        Interval ci95 = stream.measured().interval95();
        Comparison comparison = Objects.requireNonNull(stream.finding()).comparison();
        double excess = comparison.claimedSinr() - stream.measured().sinr();
        double off = validation.hypothesis().kind() == ClaimKind.EXACT ? Math.abs(excess) : excess;
        return comparison.claimVariance() == 0
                && comparison.measured().blocks() >= FEWEST_BLOCKS_FOR_A_HINT
                && off > ci95.high() - ci95.low();
    }

    private static String name(Validation validation, ReceptionOutcome each) {
        return each.title() + (validation.hasTimeline() ? " in epoch " + each.epoch() : "");
    }
}
