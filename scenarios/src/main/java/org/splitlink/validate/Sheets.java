package org.splitlink.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.Interval;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Finding;
import org.splitlink.report.files.Figures;

/** The tables of a validation as people read them, the same on the screen and in the report. */
final class Sheets {
    /** A table whose first column is text. */
    record Sheet(String title, List<String> header, List<List<String>> rows) {}

    private static final int MOST_EPOCHS = 20;

    private Sheets() {}

    /** If there are many, those that disagree come first in the choice. */
    static Sheet epochs(Validation validation) {
        List<List<String>> rows = validation.epochs().stream()
                .sorted(Comparator.comparing(epoch -> epoch.judgement().verdict() != Verdict.DISAGREES))
                .limit(MOST_EPOCHS)
                .sorted(Comparator.comparingInt(epoch -> epoch.expectation().epoch()))
                .map(epoch -> List.of(
                        Integer.toString(epoch.expectation().epoch()),
                        Figures.count(epoch.expectation().firstBlock()),
                        Figures.count(epoch.blocks()),
                        epoch.judgement().verdict().label()))
                .toList();
        int all = validation.epochs().size();
        return new Sheet(
                rows.size() < all ? rows.size() + " of " + Figures.count(all, "epoch") : "Epochs",
                List.of("epoch", "first block", "blocks", "verdict"),
                rows);
    }

    static Sheet verdicts(EpochOutcome epoch, Hypothesis question) {
        List<List<String>> rows = new ArrayList<>();
        for (EpochOutcome.OfStream stream : epoch.tested(question)) {
            Double ratio = stream.claimedOverMeasured();
            Finding finding = Objects.requireNonNull(stream.finding());
            rows.add(List.of(
                    epoch.name(stream),
                    significant(finding.comparison().claimedSinr()),
                    significant(stream.sinr()),
                    interval(stream.sinrCi95()),
                    ratio == null ? Figures.NONE : significant(100 * ratio) + "%",
                    finding.verdict().label()));
        }
        String claim = question.builtIn() ? "bound" : "claim";
        return new Sheet(
                "SINRs (linear)",
                List.of("stream", claim, "measured", "95% interval", claim + "/measured", "verdict"),
                rows);
    }

    static Sheet rates(EpochOutcome epoch) {
        List<List<String>> rows = new ArrayList<>();
        for (EpochOutcome.OfStream stream : epoch.powered()) {
            double bound = epoch.se(stream.expected().boundSinr());
            rows.add(List.of(
                    epoch.name(stream),
                    Figures.se(bound),
                    Figures.se(epoch.se(stream.sinr())),
                    Figures.se(stream.ergodicSe().value()),
                    Figures.percent(bound / stream.ergodicSe().value()),
                    significant(stream.hardening())));
        }
        return new Sheet(
                "SEs in bit/s/Hz, beside the ergodic SE of a user who knows its gains in every block",
                List.of("stream", "bound", "measured", "ergodic", "bound/ergodic", "gain variance/mean²"),
                rows);
    }

    static Sheet terms(EpochOutcome epoch, int user) {
        List<List<String>> rows = new ArrayList<>();
        for (EpochOutcome.OfTerm term : epoch.terms()) {
            if (term.expected().user() == user) {
                rows.add(List.of(
                        name(epoch, term.expected()),
                        significant(term.expected().closedForm()),
                        significant(term.measured().value()),
                        interval(term.measured().ci95())));
            }
        }
        return new Sheet(
                "Terms at " + epoch.user(user) + ", with noise power 1",
                List.of(
                        "term",
                        epoch.expectation().exactMoments() ? "closed form" : "Monte Carlo",
                        "measured",
                        "95% interval"),
                rows);
    }

    private static String name(EpochOutcome epoch, Expectation.OfTerm term) {
        String decoded = term.stream() == term.user() ? "private " : "common ";
        return switch (term.term()) {
            case CHANNEL_POWER -> "channel power";
            case ESTIMATION_ERROR -> "estimation error";
            case MEAN_GAIN -> decoded + "mean gain";
            case GAIN_VARIANCE -> decoded + "gain variance";
            case SIGNAL -> decoded + "signal";
            case SELF_INTERFERENCE -> decoded + "self-interference";
            case COHERENT_INTERFERENCE -> "coherent interference from " + epoch.user(term.stream());
            case NONCOHERENT_INTERFERENCE -> "non-coherent interference from " + epoch.user(term.stream());
            case SIC_RESIDUAL -> "what SIC leaves behind";
            case NOISE -> "noise";
        };
    }

    private static String interval(@Nullable Interval interval) {
        return interval == null ? Figures.NONE : significant(interval.low()) + " to " + significant(interval.high());
    }

    /** Four digits, since terms span many orders of magnitude. */
    static String significant(@Nullable Double value) {
        if (value == null) {
            return Figures.NONE;
        }
        return value == 0 ? "0" : String.format(Locale.ROOT, "%.4g", value);
    }
}
