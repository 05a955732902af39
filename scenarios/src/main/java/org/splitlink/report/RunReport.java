package org.splitlink.report;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.design.Rules;
import org.splitlink.design.precoding.JointPrecoder;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.text.Digits;
import org.splitlink.formats.text.JsonText;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.network.Grouping;
import org.splitlink.network.User;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.report.figures.EpochSelection;
import org.splitlink.report.figures.Remarks;
import org.splitlink.report.figures.ShownTables;
import org.splitlink.report.figures.SpanColumns;
import org.splitlink.report.figures.StreamNotes;
import org.splitlink.report.figures.VerdictNotes;

/** The report of one run: report.html, and its plots as SVG and PNG. */
public final class RunReport {
    private static final int MOST_EPOCHS = 100;

    /** A longer table is folded away, so that the plots after it stay in sight. */
    private static final int MOST_OPEN_ROWS = 40;

    private final Scenario scenario;
    private final RunResult result;
    private final Page page;
    private final ShownTables tables;

    private RunReport(String name, Scenario scenario, RunResult result) {
        this.scenario = scenario;
        this.result = result;
        this.page = new Page(name);
        this.tables = new ShownTables(result);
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
        List<String> own = loaded.ownKeys();
        if (!own.isEmpty()) {
            report.page.text("The calling program's own code took the place of " + String.join(" and ", own) + ".");
        }
        opening.accept(report.page);
        report.rates();
        report.network();
        if (!result.series().isEmpty()) {
            report.overTime();
        }
        report.page.heading("Reproducing this run");
        report.page.text("Seed " + scenario.seed()
                + (result.fingerprint() == null ? "" : ", fingerprint " + result.fingerprint())
                + (own.isEmpty()
                        ? ". To run it again, give splitlink run this scenario or result.json."
                        : ". Running it again takes this scenario and that code."));
        return report.page.listing("Scenario", JsonText.indented(loaded.complete()));
    }

    private void headline(boolean judgesBounds) {
        SpanResult total = result.total();
        SpanResult.Sum sum = total.sum();
        page.text(description());
        if (total.blocks() < scenario.blocks()) {
            page.text("The run ended after " + Digits.count(total.blocks()) + " of "
                    + Digits.count(scenario.blocks(), "block") + ".");
        }
        StreamNotes.idle(result).forEach(note -> page.text(note + "."));
        if (Remarks.deliversToReference(scenario, total)) {
            page.text("The receiver " + Remarks.REFERENCE_RECEIVER + ".");
        }
        page.fact("Bound", Digits.se(sum.boundSe()), "sum SE in bit/s/Hz");
        if (sum.measuredSe() != null) {
            page.fact("Measured", Digits.se(sum.measuredSe()), "from the samples");
        }
        Double delivered = sum.deliveredSe();
        if (delivered != null) {
            page.fact("Delivered", Digits.se(delivered), Digits.percent(delivered / sum.boundSe()) + " of the bound");
        }
        page.fact(
                "Bound without splitting",
                Digits.se(sum.boundSeWithoutSplitting()),
                Remarks.effectOfSplitting(scenario, total));
        Verdict verdict = total.verdict();
        if (verdict != null && judgesBounds) {
            page.fact("Verdict", verdict.label(), Remarks.meaning(verdict), tone(verdict));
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
        int sites = setup.sites().size();
        return (scenario.timeline().isEmpty() ? "" : "At the start: ")
                + (sites > 1 ? Digits.count(sites, "site") + " of " : "")
                + Digits.count(setup.array().antennas(), "antenna") + ", "
                + Digits.count(setup.users().size(), "user")
                + (setup.usesPilots() ? " on " + Digits.count(pilots, "pilot") : "") + ", "
                + TextMetrics.number(10 * StrictMath.log10(setup.totalBudgetMw()), 4)
                + (sites > 1 ? " dBm in all" : " dBm")
                + ". Estimator " + scheme.estimator() + ", precoder " + scheme.precoder()
                + (Rules.of(scheme).precoder() instanceof JointPrecoder ? "" : ", allocation " + scheme.allocation())
                + streams(scheme) + ". "
                + Digits.count(result.total().blocks(), "block") + " of "
                + (setup.link().symbols() == Link.Symbols.CODED ? "coded" : "Gaussian") + " symbols.";
    }

    private static String streams(Scheme scheme) {
        String words = "";
        if (!scheme.rateSplitting()) {
            words = ", no splitting";
        } else if (!scheme.layers().equals(List.of(Grouping.CELL))) {
            words = ", layers " + scheme.layers().toString().toLowerCase(Locale.ROOT);
        }
        if (scheme.noma() != null) {
            words += ", NOMA (" + scheme.noma().name().toLowerCase(Locale.ROOT) + ")";
        }
        return scheme.rateSplitting() || scheme.noma() != null ? words + ", " + scheme.sic() + " SIC" : words;
    }

    private void rates() {
        RatePlots plots = new RatePlots(result);
        SpanResult total = result.total();
        List<StreamResult> shared = StreamNotes.shared(total);
        page.heading("Rates").plot(plots.totals());
        plots.distribution().ifPresent(page::plot);
        if (!shared.isEmpty()) {
            page.plot(StreamNotes.isOneLayer(total) ? plots.receptions(shared.get(0)) : plots.streams(shared));
            page.plot(plots.privateStreams());
        }
        page.text("SEs are in bit/s/Hz" + (result.epochs().size() > 1 ? " and averaged over the whole run" : "")
                + ". ± gives the 95% interval. BLER counts first transmissions.");
        table(tables.users(), "user");
        if (!shared.isEmpty()) {
            table(tables.streams(shared), "shared stream");
        }
        table(tables.receptions(), "reception");
    }

    private void network() {
        List<Plot> plots = new ArrayList<>(new NetworkPlots(scenario, result).all());
        plots.addAll(PowerPlots.of(result));
        if (!plots.isEmpty()) {
            page.heading("Users and power");
            plots.forEach(page::plot);
        }
    }

    private void overTime() {
        TimePlots plots = new TimePlots(result, scenario.setup());
        page.heading("Over time").plot(plots.convergence()).plot(plots.rate()).plot(plots.privateSinr());
        if (StreamNotes.anyCommonHasPower(result.total())) {
            page.plot(plots.commonSinr());
        }
        if (result.epochs().size() > 1) {
            if (result.epochs().stream()
                            .map(SpanColumns.COMMON_SHARE.shown())
                            .distinct()
                            .count()
                    > 1) {
                page.plot(plots.powerSplit());
            }
            Table<SpanResult> epochs = tables.epochs(MOST_EPOCHS, true);
            page.text(EpochSelection.describe(result.epochs(), epochs.rows().size()) + ".");
            table(epochs, "epoch");
        }
        if (!result.accounts().isEmpty()) {
            delivery(plots);
        }
    }

    private void delivery(TimePlots plots) {
        page.heading("Delivery");
        boolean anyFailed = result.series().stream()
                .flatMap(bin -> bin.users().stream())
                .anyMatch(sample -> sample.failedDecodes() > 0);
        long delays = result.accounts().stream()
                .flatMap(account -> account.bitsByDelay().keySet().stream())
                .distinct()
                .count();
        if (anyFailed) {
            page.plot(plots.errors());
        } else {
            page.text("No decode failed.");
        }
        if (delays > 1) {
            page.plot(plots.delays());
        }
        table(tables.accounts(), "user");
    }

    private void table(Table<?> table, String rowNoun) {
        if (table.rows().size() > MOST_OPEN_ROWS) {
            page.foldedTable("Table of " + Digits.count(table.rows().size(), rowNoun), table);
        } else {
            page.table(table);
        }
    }
}
