package org.splitlink.validate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.ClaimKind;
import org.splitlink.measure.statistics.Comparison;
import org.splitlink.report.figures.VerdictNotes;
import org.splitlink.report.files.Figures;

/** The verdict in words, with what to do about it. */
final class Conclusion {
    private static final int MOST_NAMED = 10;

    /** From here on a 95% interval can be taken at its word. */
    private static final int FEWEST_BLOCKS_FOR_A_HINT = 1000;

    private Conclusion() {}

    static String setting(Validation validation) {
        Hypothesis question = validation.question();
        return (question.builtIn()
                        ? "The built-in bounds"
                        : Figures.count(question.claims().size(), "claim"))
                + (question.kind() == ClaimKind.LOWER_BOUND ? ", as lower bounds," : "") + " against "
                + Figures.count(validation.blocks(), "block") + ". Tolerance: "
                + BigDecimal.valueOf(question.tolerance().relative())
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString()
                + "% of the SINR or "
                + BigDecimal.valueOf(question.tolerance().se())
                        .stripTrailingZeros()
                        .toPlainString() + " bit/s/Hz.";
    }

    static String snrs(EpochOutcome epoch) {
        Expectation expectation = epoch.expectation();
        return IntStream.range(0, expectation.users().size())
                .mapToObj(user -> epoch.user(user) + " "
                        + Figures.fixed(expectation.snrsDb().get(user), 1))
                .collect(Collectors.joining(", ", "SNR in dB: ", ""));
    }

    /** What the verdict means, in a few words. */
    static String meaning(Validation validation) {
        Hypothesis question = validation.question();
        String figure = question.builtIn() ? "bound" : "claim";
        boolean exact = question.kind() == ClaimKind.EXACT;
        return switch (validation.verdict()) {
            case AGREES ->
                exact
                        ? "every " + figure + " is within the tolerance of the truth"
                        : "no " + figure + " is above the truth by more than the tolerance";
            case DISAGREES ->
                "a " + figure + " is " + (exact ? "off" : "above the truth") + " by more than the tolerance";
            case INCONCLUSIVE -> "too few blocks to tell";
        };
    }

    /** Sentences that follow the verdict. They hold users' names as they are. */
    static List<String> details(Validation validation) {
        return switch (validation.verdict()) {
            case AGREES -> validation.question().kind() == ClaimKind.LOWER_BOUND ? tightness(validation) : List.of();
            case DISAGREES -> disagreements(validation);
            case INCONCLUSIVE -> remedies(validation);
        };
    }

    private static List<String> tightness(Validation validation) {
        double loosest = Double.POSITIVE_INFINITY;
        List<String> sentence = List.of();
        for (EpochOutcome epoch : validation.epochs()) {
            for (EpochOutcome.OfStream stream : epoch.streams()) {
                Double ratio = stream.claimedOverMeasured();
                if (ratio != null && ratio < loosest) {
                    loosest = ratio;
                    sentence = List.of("The loosest is " + name(validation, epoch, stream) + ", at "
                            + Figures.percent(ratio) + " of the measured SINR.");
                }
            }
        }
        return sentence;
    }

    private static List<String> disagreements(Validation validation) {
        List<String> sentences = new ArrayList<>();
        int wrong = 0;
        int open = 0;
        for (EpochOutcome epoch : validation.epochs()) {
            for (EpochOutcome.OfStream stream : epoch.streams()) {
                open += stream.has(Verdict.INCONCLUSIVE) ? 1 : 0;
                if (stream.has(Verdict.DISAGREES) && ++wrong <= MOST_NAMED) {
                    Double ratio = stream.claimedOverMeasured();
                    String diagnosis = stream.expected().diagnosis();
                    sentences.add(name(validation, epoch, stream) + " is "
                            + (ratio == null ? "" : Figures.percent(Math.abs(ratio - 1)) + " ")
                            + (ratio == null || ratio > 1 ? "too high." : "too low.")
                            + (diagnosis == null ? "" : " " + diagnosis));
                }
            }
        }
        if (wrong > MOST_NAMED) {
            sentences.add("validation.csv lists " + (wrong - MOST_NAMED) + " more.");
        }
        if (open > 0) {
            sentences.add("Still undecided: " + Figures.count(open, "stream") + ".");
        }
        return sentences;
    }

    private static List<String> remedies(Validation validation) {
        List<String> sentences = new ArrayList<>();
        Long momentBlocks = validation.momentBlocksNeeded();
        if (momentBlocks != null) {
            sentences.add("The bounds rest on Monte Carlo moments whose own error is too large: try --set"
                    + " scheme.moment_blocks=" + momentBlocks + ".");
        }
        Long blocks = validation.blocksNeeded();
        if (blocks != null && validation.hasTimeline()) {
            sentences.add(VerdictNotes.need(blocks, " in an epoch", "lengthen the epochs, or widen --tolerance."));
        } else if (blocks != null && blocks > validation.blocks()) {
            sentences.add(VerdictNotes.need(
                    blocks,
                    "",
                    validation.question().untilDecided()
                            ? "raise --max-blocks, or widen --tolerance."
                            : "set blocks, or use --set blocks=null to run until decided."));
        }
        for (EpochOutcome.OfStream stream : validation.focus().streams()) {
            if (stream.has(Verdict.INCONCLUSIVE) && seemsOff(validation, stream) && sentences.size() < MOST_NAMED) {
                sentences.add(name(validation, validation.focus(), stream)
                        + " seems to be off, but not clearly by more or by less than the tolerance.");
            }
        }
        return sentences;
    }

    /** Whether an undecided claim is further from the measured SINR than its 95% interval is wide. */
    private static boolean seemsOff(Validation validation, EpochOutcome.OfStream stream) {
        Comparison comparison = Objects.requireNonNull(stream.finding()).comparison();
        double excess = comparison.claimedSinr() - stream.sinr();
        double off = validation.question().kind() == ClaimKind.EXACT ? Math.abs(excess) : excess;
        return comparison.claimVariance() == 0
                && comparison.measured().blocks() >= FEWEST_BLOCKS_FOR_A_HINT
                && off > stream.sinrCi95().high() - stream.sinrCi95().low();
    }

    private static String name(Validation validation, EpochOutcome epoch, EpochOutcome.OfStream stream) {
        return epoch.name(stream)
                + (validation.hasTimeline() ? " in epoch " + epoch.expectation().epoch() : "");
    }
}
