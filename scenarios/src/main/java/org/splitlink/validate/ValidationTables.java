package org.splitlink.validate;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.text.Digits;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Term;
import org.splitlink.measure.statistics.TermMeter;

/** The tables of a validation as people read them, the same on the screen and in the report. The files have all rows. */
final class ValidationTables {
    record Titled(String title, Table<?> table) {}

    private static final int MOST_EPOCHS = 20;
    private static final int MOST_INTERFERERS = 8;

    private ValidationTables() {}

    /** The first {@code most} in some order of importance, left in their own order. */
    static <R> List<R> first(int most, List<R> rows, Comparator<R> order) {
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparing(rows::get, order))
                .limit(most)
                .sorted()
                .map(rows::get)
                .toList();
    }

    static Titled epochs(Validation validation) {
        List<EpochOutcome> all = validation.epochs();
        List<EpochOutcome> rows = first(
                MOST_EPOCHS,
                all,
                Comparator.comparing(epoch -> epoch.judgement().verdict() != Verdict.DISAGREES));
        return new Titled(
                rows.size() < all.size() ? rows.size() + " of " + Digits.count(all.size(), "epoch") : "Epochs",
                new Table<>(rows)
                        .text("epoch", EpochOutcome::index)
                        .number("first block", EpochOutcome::firstBlock)
                        .number("blocks", EpochOutcome::blocks)
                        .figure("verdict", epoch -> epoch.judgement().verdict().label()));
    }

    static Titled verdicts(EpochOutcome epoch, Hypothesis hypothesis, int most) {
        List<ReceptionOutcome> all = epoch.tested(hypothesis);
        String claim = hypothesis.noun();
        return new Titled(
                "SINRs (linear)" + choice(most, all),
                worst(most, all)
                        .figure(claim, row -> significant(row.claimedSinr()))
                        .figure("measured", row -> significant(row.measured().sinr()))
                        .figure("95% interval", row -> interval(row.measured().interval95()))
                        .figure(claim + "/measured", row -> percent(row.claimedOverMeasured()))
                        .figure(
                                "verdict",
                                row -> Objects.requireNonNull(row.finding())
                                        .verdict()
                                        .label()));
    }

    static Titled rates(EpochOutcome epoch, int most) {
        return new Titled(
                "SEs in bit/s/Hz, with the ergodic SE of a user who knows its gains" + choice(most, epoch.powered()),
                worst(most, epoch.powered())
                        .number("bound", row -> row.se(row.boundSinr()))
                        .number("measured", row -> row.se(row.measured().sinr()))
                        .number("ergodic", row -> row.ergodicSe().value())
                        .figure(
                                "bound/ergodic",
                                row -> Digits.percent(row.se(row.boundSinr())
                                        / row.ergodicSe().value()))
                        .figure("gain variance/mean²", row -> significant(row.hardening())));
    }

    private static Table<ReceptionOutcome> worst(int most, List<ReceptionOutcome> all) {
        return new Table<>(first(most, all, ReceptionOutcome.worstFirst())).text("stream", ReceptionOutcome::title);
    }

    static String choice(int most, List<ReceptionOutcome> all) {
        return all.size() > most ? ": the " + most + " of " + Digits.count(all.size()) + " that fit worst" : "";
    }

    /** Unless {@code whole}, only the strongest of the streams that the user does not decode have rows. */
    static Titled terms(EpochOutcome epoch, int user, boolean whole) {
        List<TermMeter.Measured> all = epoch.terms().terms().stream()
                .filter(term -> term.predicted().user() == user)
                .toList();
        Map<Integer, Double> interference = all.stream()
                .map(TermMeter.Measured::predicted)
                .filter(term -> term.term().scope() == Term.Scope.UNDECODED)
                .collect(Collectors.toMap(TermMeter.Predicted::stream, TermMeter.Predicted::value, Double::sum));
        Set<Integer> hidden = interference.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .skip(whole ? interference.size() : MOST_INTERFERERS)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        return new Titled(
                "Terms at " + epoch.names().users().get(user) + ", with noise power 1"
                        + (hidden.isEmpty()
                                ? ""
                                : " and the " + MOST_INTERFERERS + " strongest of " + interference.size()
                                        + " interferers"),
                new Table<>(all.stream()
                                .filter(term -> !hidden.contains(term.predicted().stream()))
                                .toList())
                        .text("term", term -> title(epoch, term.predicted()))
                        .figure(
                                epoch.ergodic() ? "predicted" : epoch.exactMoments() ? "closed form" : "Monte Carlo",
                                term -> significant(term.predicted().value()))
                        .figure("measured", term -> significant(term.measured().value()))
                        .figure("95% interval", term -> interval(term.measured().ci95())));
    }

    private static String title(EpochOutcome epoch, TermMeter.Predicted term) {
        return term.term()
                .title(term.stream() == Term.NO_STREAM ? "" : epoch.names().stream(term.user(), term.stream()));
    }

    private static String interval(@Nullable Interval interval) {
        return interval == null ? Digits.NONE : significant(interval.low()) + " to " + significant(interval.high());
    }

    private static String percent(@Nullable Double ratio) {
        return ratio == null ? Digits.NONE : significant(100 * ratio) + "%";
    }

    /** Four digits, since terms span many orders of magnitude. */
    private static String significant(@Nullable Double value) {
        if (value == null) {
            return Digits.NONE;
        }
        return value == 0 ? "0" : String.format(Locale.ROOT, "%.4g", value);
    }
}
