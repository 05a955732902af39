package org.splitlink.validate;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.splitlink.measure.results.Interval;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Judge;
import org.splitlink.report.Axis;
import org.splitlink.report.Page;
import org.splitlink.report.Plot;
import org.splitlink.report.RunReport;
import org.splitlink.report.Series;
import org.splitlink.report.files.Figures;

/** The part of a report that shows a validation. */
final class ValidationSection {
    private static final int MOST_USERS = 12;

    private ValidationSection() {}

    static void addTo(Page page, Validation validation) {
        EpochOutcome epoch = validation.focus();
        if (!validation.question().builtIn()) {
            addClaim(page, validation);
        }
        page.heading("Validation").text(Conclusion.setting(validation));
        page.text("Verdict: " + validation.verdict().label() + " (" + Conclusion.meaning(validation) + ").");
        Conclusion.details(validation).forEach(page::text);
        if (validation.hasTimeline()) {
            add(page, Sheets.epochs(validation));
            page.text("What follows is of epoch " + epoch.expectation().epoch() + ".");
        }
        page.plot(deviations(epoch, validation.question())).plot(looseness(epoch));
        add(page, Sheets.verdicts(epoch, validation.question()));
        add(page, Sheets.rates(epoch));
        List<Integer> users = epoch.usersByConcern();
        page.heading("Term by term");
        users.stream().limit(MOST_USERS).forEach(user -> add(page, Sheets.terms(epoch, user)));
        if (users.size() > MOST_USERS) {
            page.text("The other users' terms are in terms.csv.");
        }
    }

    /** The headline shows the claim that decides: of those that share the verdict, the farthest from its measurement. */
    private static void addClaim(Page page, Validation validation) {
        EpochOutcome epoch = validation.focus();
        List<EpochOutcome.OfStream> claimed = epoch.tested(validation.question());
        Verdict verdict = validation.verdict();
        claimed.stream()
                .max(Comparator.comparing((EpochOutcome.OfStream stream) -> stream.has(verdict))
                        .thenComparingDouble(stream -> Math.abs(claimedSe(epoch, stream) - epoch.se(stream.sinr()))))
                .ifPresent(stream -> page.fact(
                        "Claimed for " + epoch.name(stream),
                        Figures.se(claimedSe(epoch, stream)),
                        "against " + Figures.se(epoch.se(stream.sinr())) + " measured"
                                + (claimed.size() > 1 ? "; one of " + claimed.size() + " claims" : "")));
        page.fact("Verdict on the claims", verdict.label(), Conclusion.meaning(validation), RunReport.tone(verdict));
    }

    private static double claimedSe(EpochOutcome epoch, EpochOutcome.OfStream stream) {
        return epoch.se(Objects.requireNonNull(stream.expected().claimedSinr()));
    }

    private static void add(Page page, Sheets.Sheet sheet) {
        page.text(sheet.title() + ":").table(sheet.header(), sheet.rows());
    }

    /** In SE, where the differences of weak and strong streams fit on one axis. */
    private static Plot deviations(EpochOutcome epoch, Hypothesis question) {
        List<EpochOutcome.OfStream> streams = epoch.tested(question);
        Judge judge = question.judge(epoch.expectation().coherence());
        int count = streams.size();
        double[] positions = new double[count];
        double[][] measured = new double[3][count];
        double[][] edges = new double[2][count];
        for (int i = 0; i < count; i++) {
            EpochOutcome.OfStream stream = streams.get(i);
            double claimed = Objects.requireNonNull(stream.expected().claimedSinr());
            double claimedSe = epoch.se(claimed);
            Interval accepted = judge.accepted(claimed);
            positions[i] = i;
            measured[0][i] = epoch.se(stream.sinr()) - claimedSe;
            measured[1][i] = epoch.se(stream.sinrCi95().low()) - claimedSe;
            measured[2][i] = epoch.se(stream.sinrCi95().high()) - claimedSe;
            edges[0][i] = epoch.se(accepted.low()) - claimedSe;
            edges[1][i] = Double.isFinite(accepted.high()) ? epoch.se(accepted.high()) - claimedSe : Double.NaN;
        }
        String claim = question.builtIn() ? "bound" : "claim";
        return new Plot(
                        "validation-differences",
                        "Measured SE minus the " + claim,
                        axis(epoch, streams),
                        Axis.linear("Difference (bit/s/Hz)").including(0))
                .add(Series.points("Measured", positions, measured[0]).withInterval(measured[1], measured[2]))
                .add(Series.curve("Tolerance", positions, edges[0])
                        .withColour(Series.GREY)
                        .dashed())
                .add(Series.curve("", positions, edges[1])
                        .withColour(Series.GREY)
                        .dashed())
                .caption("Bars give 95% intervals. The verdict uses wider limits.");
    }

    private static Plot looseness(EpochOutcome epoch) {
        List<EpochOutcome.OfStream> streams = epoch.powered();
        double[] bounds = streams.stream()
                .mapToDouble(stream -> epoch.se(stream.expected().boundSinr()))
                .toArray();
        double[] ergodic = streams.stream()
                .mapToDouble(stream -> stream.ergodicSe().value())
                .toArray();
        return new Plot(
                        "validation-ergodic",
                        "How loose the bound is",
                        axis(epoch, streams),
                        Axis.linear("SE (bit/s/Hz)"))
                .add(Series.bars("Hardening bound", bounds))
                .add(Series.bars("Ergodic, gains known", ergodic))
                .caption("The gap is what a user gains by knowing every block's gains.");
    }

    private static Axis axis(EpochOutcome epoch, List<EpochOutcome.OfStream> streams) {
        return Axis.categorical("Stream", streams.stream().map(epoch::name).toList());
    }
}
