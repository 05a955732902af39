package org.splitlink.report;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.text.JsonText;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.network.User;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.report.figures.VerdictNotes;
import org.splitlink.report.files.Figures;

/** The report of one run: report.html, and its plots as SVG and PNG. */
public final class RunReport {
    private final Scenario scenario;
    private final RunResult result;
    private final Page page;
    private final RunTables tables;

    private RunReport(String name, Scenario scenario, RunResult result) {
        this.scenario = scenario;
        this.result = result;
        this.page = new Page(name);
        this.tables = new RunTables(result);
    }

    /**
     * Call this once the result files are safe. A report that cannot be drawn is no failure of the run.
     *
     * @return warnings for the user, one line each
     * @throws UncheckedIOException if it cannot be saved, as on a full disk
     */
    public static List<String> write(Path folder, LoadedScenario loaded, RunResult result) {
        return write(folder, loaded, result, true, page -> {});
    }

    /**
     * Writes the report with a section of the caller's under the headline figures.
     *
     * @param judgesBounds false if the verdict is on other figures than the bounds; the section then shows both
     */
    public static List<String> write(
            Path folder, LoadedScenario loaded, RunResult result, boolean judgesBounds, Consumer<Page> opening) {
        try {
            return page(loaded, result, judgesBounds, opening).write(folder);
        } catch (UncheckedIOException failure) {
            throw failure;
        } catch (RuntimeException failure) {
            return List.of("no report, because it could not be drawn: " + failure);
        }
    }

    private static Page page(LoadedScenario loaded, RunResult result, boolean judgesBounds, Consumer<Page> opening) {
        Scenario scenario = loaded.scenario();
        RunReport report = new RunReport(loaded.name(), scenario, result);
        report.headline(judgesBounds);
        opening.accept(report.page);
        report.rates();
        report.cell();
        if (!result.series().isEmpty()) {
            report.overTime();
        }
        report.page.heading("Reproducing this run");
        report.page.text("Seed " + scenario.seed()
                + (result.fingerprint() == null ? "" : ", fingerprint " + result.fingerprint())
                + ". To run it again, give splitlink run this scenario or result.json.");
        return report.page.listing("Scenario", JsonText.indented(loaded.complete()));
    }

    private void headline(boolean judgesBounds) {
        SpanResult total = result.total();
        SpanResult.Sum sum = total.sum();
        page.text(description());
        if (total.blocks() < scenario.blocks()) {
            page.text("The run ended after " + Figures.count(total.blocks()) + " of "
                    + Figures.count(scenario.blocks(), "block") + ".");
        }
        Set<String> deaf = Figures.deafToCommonStream(result);
        if (!deaf.isEmpty()) {
            page.text((result.epochs().size() > 1 ? "In some epochs the" : "The")
                    + " common stream has power but carries nothing, because " + String.join(", ", deaf)
                    + " can't hear it.");
        }
        page.fact("Bound", Figures.se(sum.boundSe()), "sum SE in bit/s/Hz");
        if (sum.measuredSe() != null) {
            page.fact("Measured", Figures.se(sum.measuredSe()), "from the samples");
        }
        Double delivered = sum.deliveredSe();
        if (delivered != null) {
            page.fact("Delivered", Figures.se(delivered), Figures.percent(delivered / sum.boundSe()) + " of the bound");
        }
        page.fact(
                "Bound without splitting",
                Figures.se(sum.boundSeWithoutSplitting()),
                Figures.effectOfSplitting(scenario, total));
        Verdict verdict = total.verdict();
        if (verdict != null && judgesBounds) {
            page.fact("Verdict", verdict.label(), Figures.meaning(verdict), tone(verdict));
            VerdictNotes.explain(result).forEach(page::text);
        }
    }

    public static Page.Tone tone(Verdict verdict) {
        return switch (verdict) {
            case AGREES -> Page.Tone.GOOD;
            case DISAGREES -> Page.Tone.BAD;
            case INCONCLUSIVE -> Page.Tone.DOUBTFUL;
        };
    }

    private String description() {
        Setup setup = scenario.setup();
        Scheme scheme = setup.scheme();
        long pilots = setup.users().stream().mapToInt(User::pilot).distinct().count();
        return (scenario.timeline().isEmpty() ? "" : "At the start: ")
                + Figures.count(setup.array().antennas(), "antenna") + ", "
                + Figures.count(setup.users().size(), "user")
                + " on " + Figures.count(pilots, "pilot") + ", "
                + TextMetrics.number(setup.power().downlinkDbm(), 6)
                + " dBm. Estimator " + scheme.estimator() + ", precoder " + scheme.precoder() + ", allocation "
                + scheme.allocation() + (scheme.rateSplitting() ? ", " + scheme.sic() + " SIC. " : ", no splitting. ")
                + Figures.count(result.total().blocks(), "block") + " of "
                + (setup.link().symbols() == Link.Symbols.CODED ? "coded" : "Gaussian") + " symbols.";
    }

    private void rates() {
        RatePlots plots = new RatePlots(result);
        page.heading("Rates").plot(plots.totals()).plot(plots.distribution());
        if (Figures.hasCommonStream(result.total())) {
            page.plot(plots.commonStream()).plot(plots.privateStreams());
        }
        page.text("SEs are in bit/s/Hz" + (result.epochs().size() > 1 ? " and averaged over the whole run" : "")
                + ". ± gives the 95% interval. BLER counts first transmissions.");
        tables.users(page);
        tables.streams(page);
    }

    private void cell() {
        CellPlots plots = new CellPlots(scenario, result);
        page.heading("Users and power");
        plots.layout().forEach(page::plot);
        page.plot(plots.powerSplit());
    }

    private void overTime() {
        TimePlots plots = new TimePlots(result, scenario.setup().coherence());
        page.heading("Over time").plot(plots.convergence()).plot(plots.rate()).plot(plots.privateSinr());
        if (Figures.hasCommonStream(result.total())) {
            page.plot(plots.commonSinr());
        }
        if (result.epochs().size() > 1) {
            if (Figures.hasCommonStream(result.total())) {
                page.plot(plots.powerSplit());
            }
            tables.epochs(page);
        }
        if (!result.accounts().isEmpty()) {
            page.heading("Delivery").plot(plots.errors());
            if (result.accounts().stream().anyMatch(account -> account.delivered() > 0)) {
                page.plot(plots.delays());
            }
            tables.bits(page);
        }
    }
}
