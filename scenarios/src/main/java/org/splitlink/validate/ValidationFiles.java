package org.splitlink.validate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.table.Column;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.table.TableCsv;
import org.splitlink.formats.table.TableJson;
import org.splitlink.formats.text.Version;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.measure.statistics.Finding;
import org.splitlink.measure.statistics.Term;
import org.splitlink.measure.statistics.TermMeter;
import org.splitlink.report.RunReport;
import org.splitlink.report.files.ResultFiles;

/** Saves a validation: a run's files with its verdicts, and its own two tables. */
public record ValidationFiles(Path folder, LoadedScenario loaded, RunResult run, Validation validation) {
    private record TermRow(EpochOutcome epoch, TermMeter.Predicted at, Estimate measured) {
        boolean isPrivate() {
            return at.stream() != Term.NO_STREAM && epoch.names().layout().isPrivate(at.stream());
        }

        @Nullable
        String stream() {
            if (at.stream() == Term.NO_STREAM) {
                return null;
            }
            return isPrivate() ? ReceptionNames.PRIVATE : epoch.names().stream(at.user(), at.stream());
        }

        @Nullable
        String owner() {
            return isPrivate()
                    ? epoch.names()
                            .users()
                            .get(epoch.names().layout().stream(at.stream())
                                    .owners()
                                    .get(0))
                    : null;
        }
    }

    /** What result.json has beyond a run's. */
    public static ObjectNode extraFields(Validation validation) {
        List<ReceptionOutcome> all = validation.receptions();
        Hypothesis hypothesis = validation.hypothesis();
        ObjectNode extra = JsonNodeFactory.instance.objectNode();
        ObjectNode json = extra.putObject("validation")
                .put("verdict", validation.verdict().label())
                .put("tested", hypothesis.builtIn() ? "bounds" : "claims")
                .put("as", hypothesis.kind().label())
                .put("tolerance", hypothesis.tolerance().relative())
                .put("tolerance_se", hypothesis.tolerance().se())
                .put("blocks", validation.blocks())
                .put("looks", validation.looks())
                .put("blocks_needed", validation.blocksNeeded())
                .put("moment_blocks_needed", validation.momentBlocksNeeded());
        json.set(
                "disagreeing",
                list(named(
                        all.stream().filter(each -> each.has(Verdict.DISAGREES)).toList())));
        json.set("streams", list(receptions(all)));
        json.set("terms", list(terms(validation)));
        return extra;
    }

    public void writeResults() {
        ResultFiles.write(folder, loaded, validation.applyTo(run), extraFields(validation));
        TableCsv.Origin origin =
                new TableCsv.Origin("seed", loaded.scenario().seed(), Version.current(), "scenario", loaded.complete());
        TableCsv.write(folder.resolve("validation.csv"), receptions(validation.receptions()), origin);
        TableCsv.write(folder.resolve("terms.csv"), terms(validation), origin);
    }

    /** Not streamed, since result.mat takes these lists too. */
    private static <R> ArrayNode list(Table<R> table) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        table.rows().forEach(row -> list.add(TableJson.object(table.columns(), row)));
        return list;
    }

    private static Table<ReceptionOutcome> named(List<ReceptionOutcome> rows) {
        return new Table<>(rows)
                .number("epoch", ReceptionOutcome::epoch)
                .text("user", ReceptionOutcome::user)
                .text("stream", ReceptionOutcome::stream);
    }

    static Table<ReceptionOutcome> receptions(List<ReceptionOutcome> rows) {
        return named(rows)
                .text(
                        "verdict",
                        row -> row.ofFinding(finding -> finding.verdict().label()))
                .number("claimed_sinr", row -> row.ofFinding(finding -> row.claimedSinr()))
                .number(
                        "claimed_sinr_standard_error",
                        row -> row.ofFinding(
                                finding -> Math.sqrt(finding.comparison().claimVariance())))
                .number("bound_sinr", ReceptionOutcome::boundSinr)
                .addAll(withInterval(
                        "measured_sinr",
                        row -> row.measured().sinr(),
                        row -> row.measured().interval95()))
                .number("claimed_over_measured", ReceptionOutcome::claimedOverMeasured)
                .number("claimed_se", row -> row.ofFinding(finding -> row.se(row.claimedSinr())))
                .number("bound_se", row -> row.se(row.boundSinr()))
                .number("measured_se", row -> row.se(row.measured().sinr()))
                .addAll(withInterval(
                        "ergodic_se",
                        row -> row.ergodicSe().value(),
                        row -> row.ergodicSe().ci95()))
                .number("hardening_closed_form", ReceptionOutcome::predictedHardening)
                .number("hardening", ReceptionOutcome::hardening)
                .number(
                        "blocks_needed",
                        row -> row.has(Verdict.INCONCLUSIVE) ? row.ofFinding(Finding::blocksNeeded) : null)
                .text("diagnosis", ReceptionOutcome::diagnosis);
    }

    private static Table<TermRow> terms(Validation validation) {
        List<TermRow> rows = new ArrayList<>();
        for (EpochOutcome epoch : validation.epochs()) {
            epoch.terms().terms().forEach(term -> rows.add(new TermRow(epoch, term.predicted(), term.measured())));
        }
        return new Table<>(rows)
                .number("epoch", row -> row.epoch.index())
                .text("user", row -> row.epoch.names().users().get(row.at.user()))
                .text("term", row -> row.at.term().label())
                .text("stream", TermRow::stream)
                .text("stream_of", TermRow::owner)
                .number(
                        "power_mw",
                        row -> row.at.stream() == Term.NO_STREAM
                                ? null
                                : row.epoch.terms().powers()[row.at.stream()])
                .number("closed_form", row -> row.at.value())
                .addAll(withInterval("measured", row -> row.measured.value(), row -> row.measured.ci95()));
    }

    private static <R> List<Column<R>> withInterval(String name, Column.Cell<R> value, Column.Part<R, Interval> ci95) {
        return List.of(
                Column.number(name, value),
                Column.number(name + "_ci95_low", Interval::low).from(ci95),
                Column.number(name + "_ci95_high", Interval::high).from(ci95));
    }

    /** Returns warnings for the user. */
    public List<String> writeReport() {
        return RunReport.write(
                folder,
                loaded,
                validation.applyTo(run),
                validation.hypothesis().builtIn(),
                page -> ValidationSection.addTo(page, validation));
    }
}
