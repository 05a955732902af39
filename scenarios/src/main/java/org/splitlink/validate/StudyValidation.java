package org.splitlink.validate;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.study.Outline;
import org.splitlink.formats.table.TableText;
import org.splitlink.formats.text.Digits;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.ClaimKind;
import org.splitlink.measure.statistics.Judgement;

/** The outcome of validating a study, and its verdict in words. */
public final class StudyValidation {
    private static final int MOST_CASES_NAMED = 5;
    private static final int MOST_SENTENCES_EACH = 4;
    private static final int MOST_POINTS_PRINTED = 60;

    private final Outline study;
    private final Request request;
    private final int planned;
    private final List<CaseOutcome> cases;
    private final @Nullable Validation refuted;

    /** Only the first case that disagrees, {@code refuted}, keeps its terms. */
    StudyValidation(
            Outline study, Request request, int planned, List<CaseOutcome> cases, @Nullable Validation refuted) {
        this.study = study;
        this.request = request;
        this.planned = planned;
        this.cases = List.copyOf(cases);
        this.refuted = refuted;
    }

    public Verdict verdict() {
        List<Verdict> verdicts = new ArrayList<>();
        cases.forEach(each -> verdicts.add(each.verdict()));
        if (!complete()) {
            verdicts.add(Verdict.INCONCLUSIVE);
        }
        return Judgement.combine(verdicts);
    }

    /** False if it was stopped. */
    public boolean complete() {
        return cases.size() == planned;
    }

    /** For a terminal, with the verdict last. */
    public void print(PrintWriter out) {
        out.println(setting());
        termsOfRefuted().forEach(terms -> {
            out.println();
            out.println(Terminal.plain(terms.title()));
            TableText.print(terms.table(), out);
        });
        List<PointOutcome> points = points();
        List<PointOutcome> shown = ValidationTables.first(
                MOST_POINTS_PRINTED,
                points,
                Comparator.comparing((PointOutcome point) -> point.verdict() != Verdict.DISAGREES)
                        .thenComparing(point -> point.verdict() == Verdict.AGREES));
        out.println();
        out.println("Sum SE of the tested streams in bit/s/Hz"
                + (study.drops() > 1 ? ", as a mean over the drops" : "")
                + (shown.size() < points.size() ? ": " + shown.size() + " of " + points.size() + " points" : ""));
        TableText.print(new StudyTables(this).summary(shown), out);
        out.println();
        out.println("Verdict: " + verdict().label() + " (" + meaning() + ")");
        details().forEach(sentence -> out.println(Terminal.plain(sentence)));
    }

    Outline study() {
        return study;
    }

    Request request() {
        return request;
    }

    List<CaseOutcome> cases() {
        return cases;
    }

    List<PointOutcome> points() {
        Map<Integer, List<CaseOutcome>> byPoint = new TreeMap<>();
        cases.forEach(each -> byPoint.computeIfAbsent(each.at().point().index(), unused -> new ArrayList<>())
                .add(each));
        return byPoint.entrySet().stream()
                .map(point -> new PointOutcome(point.getKey(), point.getValue()))
                .toList();
    }

    long blocks() {
        return cases.stream().mapToLong(CaseOutcome::blocks).sum();
    }

    boolean builtIn() {
        return request.claims().equals(ClaimSource.BUILT_IN);
    }

    String noun() {
        return builtIn() ? "bound" : "claim";
    }

    String setting() {
        return Digits.count(
                        cases.stream().mapToLong(each -> each.tested().size()).sum(),
                        builtIn() ? "built-in bound" : "claim")
                + (request.kind() == ClaimKind.LOWER_BOUND ? ", as lower bounds," : "") + " at "
                + Digits.count(points().size(), "point") + " against " + Digits.count(blocks(), "block") + ". "
                + Conclusion.tolerance(request.tolerance());
    }

    String meaning() {
        return Conclusion.meaning(verdict(), noun(), request.kind());
    }

    /** Sentences that follow the verdict. They hold users' names as they are. */
    List<String> details() {
        List<String> sentences = new ArrayList<>();
        Verdict verdict = verdict();
        List<CaseOutcome> named = verdict == Verdict.AGREES ? List.of() : with(verdict);
        for (CaseOutcome each : named.subList(0, Math.min(named.size(), MOST_CASES_NAMED))) {
            each.sentences().stream()
                    .limit(MOST_SENTENCES_EACH)
                    .forEach(sentence -> sentences.add("At " + each.at().describe(study) + ": " + sentence));
        }
        if (verdict != Verdict.AGREES) {
            sentences.add("Of " + Digits.count(planned, "case") + ": "
                    + with(Verdict.AGREES).size() + " agree, "
                    + with(Verdict.DISAGREES).size() + " disagree, "
                    + with(Verdict.INCONCLUSIVE).size() + " undecided"
                    + (complete() ? "." : ", " + (planned - cases.size()) + " not reached."));
        }
        return sentences;
    }

    /** The terms at the user that fits worst in the first case that disagrees, or none. */
    List<ValidationTables.Titled> termsOfRefuted() {
        if (refuted == null) {
            return List.of();
        }
        EpochOutcome epoch = refuted.epochToShow();
        ValidationTables.Titled terms =
                ValidationTables.terms(epoch, epoch.usersWorstFirst().get(0), false);
        return List.of(new ValidationTables.Titled(
                with(Verdict.DISAGREES).get(0).at().describe(study) + ". " + terms.title(), terms.table()));
    }

    private List<CaseOutcome> with(Verdict verdict) {
        return cases.stream().filter(each -> each.verdict() == verdict).toList();
    }
}
