package org.splitlink.validate;

import java.util.Collections;
import java.util.List;
import org.splitlink.formats.text.Digits;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.Verdict;
import org.splitlink.report.Axis;
import org.splitlink.report.Page;
import org.splitlink.report.Plot;
import org.splitlink.report.RunReport;
import org.splitlink.report.Series;

/** The part of a report that shows a validation. */
final class ValidationSection {
    private static final int MOST_USERS = 12;
    private static final int MOST_ROWS = 64;

    private ValidationSection() {}

    static void addTo(Page page, Validation validation) {
        EpochOutcome epoch = validation.epochToShow();
        if (!validation.hypothesis().builtIn()) {
            addClaim(page, validation);
        }
        page.heading("Validation").text(Conclusion.setting(validation));
        page.text("Verdict: " + validation.verdict().label() + " (" + Conclusion.meaning(validation) + ").");
        Conclusion.details(validation).forEach(page::text);
        if (validation.hasTimeline()) {
            add(page, ValidationTables.epochs(validation));
            page.text("The plots and tables below are those of epoch " + epoch.index() + ".");
        }
        page.plot(deviations(epoch, validation.hypothesis()));
        if (!epoch.ergodic()) {
            page.plot(looseness(epoch));
        }
        add(page, ValidationTables.verdicts(epoch, validation.hypothesis(), MOST_ROWS));
        add(page, ValidationTables.rates(epoch, MOST_ROWS));
        List<Integer> users = epoch.usersWorstFirst();
        page.heading("Term by term");
        users.stream().limit(MOST_USERS).forEach(user -> add(page, ValidationTables.terms(epoch, user, false)));
        page.text("validation.csv and terms.csv have every stream and term at every user.");
    }

    /** The headline shows the claim that fits worst. */
    private static void addClaim(Page page, Validation validation) {
        List<ReceptionOutcome> claimed = validation.epochToShow().tested(validation.hypothesis());
        ReceptionOutcome worst = Collections.min(claimed, ReceptionOutcome.worstFirst());
        page.fact(
                "Claimed for " + worst.title(),
                Digits.se(worst.se(worst.claimedSinr())),
                "against " + Digits.se(worst.se(worst.measured().sinr())) + " measured"
                        + (claimed.size() > 1 ? "; one of " + claimed.size() + " claims" : ""));
        Verdict verdict = validation.verdict();
        page.fact("Verdict on the claims", verdict.label(), Conclusion.meaning(validation), RunReport.tone(verdict));
    }

    private static void add(Page page, ValidationTables.Titled table) {
        page.text(table.title() + ":").table(table.table());
    }

    /** In SE, where the differences of weak and strong streams fit on one axis. */
    private static Plot deviations(EpochOutcome epoch, Hypothesis hypothesis) {
        List<ReceptionOutcome> all = epoch.tested(hypothesis);
        List<ReceptionOutcome> streams = ValidationTables.first(MOST_ROWS, all, ReceptionOutcome.worstFirst());
        int count = streams.size();
        double[] positions = new double[count];
        double[][] measured = new double[3][count];
        double[][] edges = new double[2][count];
        for (int i = 0; i < count; i++) {
            ReceptionOutcome stream = streams.get(i);
            double claimedSe = stream.se(stream.claimedSinr());
            Interval ci95 = stream.measured().interval95();
            Interval accepted = hypothesis.judge(stream.coherence()).accepted(stream.claimedSinr());
            positions[i] = i;
            measured[0][i] = stream.se(stream.measured().sinr()) - claimedSe;
            measured[1][i] = stream.se(ci95.low()) - claimedSe;
            measured[2][i] = stream.se(ci95.high()) - claimedSe;
            edges[0][i] = stream.se(accepted.low()) - claimedSe;
            edges[1][i] = Double.isFinite(accepted.high()) ? stream.se(accepted.high()) - claimedSe : Double.NaN;
        }
        return new Plot(
                        "validation-differences",
                        "Measured SE minus the " + hypothesis.noun() + ValidationTables.choice(MOST_ROWS, all),
                        axis(streams),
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
        List<ReceptionOutcome> streams =
                ValidationTables.first(MOST_ROWS, epoch.powered(), ReceptionOutcome.worstFirst());
        double[] bounds = streams.stream()
                .mapToDouble(stream -> stream.se(stream.boundSinr()))
                .toArray();
        double[] ergodic = streams.stream()
                .mapToDouble(stream -> stream.ergodicSe().value())
                .toArray();
        return new Plot("validation-ergodic", "How loose the bound is", axis(streams), Axis.linear("SE (bit/s/Hz)"))
                .add(Series.bars("Hardening bound", bounds))
                .add(Series.bars("Ergodic, gains known", ergodic))
                .caption("The gap is what a user gains by knowing every block's gains.");
    }

    private static Axis axis(List<ReceptionOutcome> streams) {
        return Axis.categorical(
                "Stream", streams.stream().map(ReceptionOutcome::title).toList());
    }
}
