package org.splitlink.sweep.findings;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitlink.config.study.Dimension;
import org.splitlink.config.study.Grid;
import org.splitlink.formats.table.Column;
import org.splitlink.formats.table.Table;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.report.figures.FlatColumns;
import org.splitlink.report.figures.ReceptionRow;
import org.splitlink.report.figures.UserColumns;
import org.splitlink.sweep.FigureRows;
import org.splitlink.sweep.Outcome;
import org.splitlink.sweep.Outcome.Done;
import org.splitlink.sweep.Outcome.Failed;

/** The columns of a sweep's tables. Each starts with one for every varied key, and one for the variant. */
record SweepTables(Findings findings) {
    /** A row of one drop's figures. */
    record Part(Done drop, FigureRows figures, int row) {}

    record Difference(int point, Dimension dimension, Metric metric, Estimate estimate) {
        int drops() {
            return estimate.ci95() == null ? 1 : (int) estimate.degreesOfFreedom() + 1;
        }
    }

    record Summary(int point, Map<Metric, Estimate> means) {}

    /** A row for each point and drop. */
    Table<Outcome> results() {
        Table<Outcome> table = keyed(findings.rows(), Outcome::point).number("drop", Outcome::drop);
        Stream.of(Metric.SUM_BOUND_SE, Metric.SUM_MEASURED_SE, Metric.SUM_DELIVERED_SE, Metric.MIN_USER_BOUND_SE)
                .forEach(metric -> table.number(metric.column(), metric::of));
        table.text(
                        "verdict",
                        row -> row instanceof Done done && done.verdict() != null
                                ? done.verdict().label()
                                : null)
                .text("fingerprint", row -> row instanceof Done done ? done.fingerprint() : null)
                .number(Metric.MIN_USER_DELIVERED_SE.column(), Metric.MIN_USER_DELIVERED_SE::of)
                .number(
                        "sum_bound_se_without_splitting",
                        row -> row instanceof Done done ? done.figure("sum_bound_se_without_splitting") : null)
                .number(Metric.COMMON_SHARE.column(), Metric.COMMON_SHARE::of)
                .number("drop_seed", Outcome::seed)
                .text("error", row -> row instanceof Failed failed ? failed.reason() : null);
        for (String name : namesBeyond(table, Done.totalFigures())) {
            table.number(name, row -> row instanceof Done done ? done.figure(name) : null);
        }
        return table;
    }

    /** A row for each point, drop and user. */
    Table<Part> users() {
        Table<Part> table = parts(Done::users, "user");
        addFigures(table, List.of("snr_db", "bound_se", "common_portion_se", "delivered_se"));
        return addFigures(table, namesBeyond(table, FlatColumns.of(UserColumns.FIGURES)));
    }

    /** A row for each point, drop and reception. */
    Table<Part> streams() {
        Table<Part> table = parts(Done::receptions, "stream", "user");
        return addFigures(table, namesBeyond(table, ReceptionRow.columns()));
    }

    private Table<Part> parts(Function<Done, FigureRows> figures, String... labels) {
        List<Part> rows = new ArrayList<>();
        for (Outcome outcome : findings.rows()) {
            for (int row = 0;
                    outcome instanceof Done done && row < figures.apply(done).size();
                    row++) {
                rows.add(new Part(done, figures.apply(done), row));
            }
        }
        Table<Part> table = keyed(rows, part -> part.drop.point()).number("drop", part -> part.drop.drop());
        for (int i = 0; i < labels.length; i++) {
            int label = i;
            table.text(labels[i], part -> part.figures.labels().get(part.row).get(label));
        }
        return table;
    }

    private static Table<Part> addFigures(Table<Part> table, List<String> names) {
        names.forEach(name -> table.number(name, part -> part.figures.get(part.row, name)));
        return table;
    }

    /** The declared figures that a table lacks so far. They follow the columns whose order is released. */
    private static List<String> namesBeyond(Table<?> table, List<? extends Column<?>> declared) {
        return declared.stream()
                .filter(column -> !column.isText())
                .map(Column::name)
                .filter(name -> table.columns().stream()
                        .noneMatch(column -> column.name().equals(name)))
                .toList();
    }

    /** A row for each point. */
    Table<Summary> summary() {
        List<Summary> rows = new ArrayList<>();
        for (int point = 0; point < findings.grid().points(); point++) {
            Map<Metric, Estimate> means = new EnumMap<>(Metric.class);
            for (Metric metric : Metric.values()) {
                Estimate mean = findings.mean(point, metric);
                if (mean != null) {
                    means.put(metric, mean);
                }
            }
            rows.add(new Summary(point, means));
        }
        Table<Summary> table = keyed(rows, Summary::point)
                .number("drops", row -> findings.done(row.point()).size())
                .number("failed", row -> findings.failures(row.point()).size());
        for (Metric metric : Metric.values()) {
            addEstimate(
                    table,
                    metric.column(),
                    row -> Optional.ofNullable(row.means().get(metric)));
        }
        for (Verdict verdict : Verdict.values()) {
            table.number(verdict.label(), row -> findings.count(row.point(), verdict));
        }
        return table;
    }

    /** A row for each figure of each point, against the first value of each dimension in turn. */
    Table<Difference> differences() {
        List<Dimension> dimensions = findings.grid().dimensions();
        List<Metric> metrics = findings.metrics();
        List<Difference> rows = new ArrayList<>();
        for (int d = dimensions.size() - 1; d >= 0; d--) {
            for (Metric metric : metrics) {
                for (int point = 0; point < findings.grid().points(); point++) {
                    Estimate estimate = findings.difference(point, d, metric);
                    if (estimate != null) {
                        rows.add(new Difference(point, dimensions.get(d), metric, estimate));
                    }
                }
            }
        }
        Table<Difference> table = keyed(rows, Difference::point)
                .text("against", row -> row.dimension().describe(0))
                .text("figure", row -> row.metric().column())
                .number("drops", row -> row.drops());
        addEstimate(table, "difference", row -> Optional.of(row.estimate()));
        return table;
    }

    private static <R> void addEstimate(Table<R> table, String name, Function<R, Optional<Estimate>> estimate) {
        table.number(name, row -> estimate.apply(row).map(Estimate::value).orElse(null))
                .number(
                        name + "_standard_error",
                        row -> estimate.apply(row)
                                .map(Estimate::standardError)
                                .filter(Double::isFinite)
                                .orElse(null))
                .number(
                        name + "_ci95_low",
                        row -> estimate.apply(row)
                                .map(Estimate::ci95)
                                .map(Interval::low)
                                .orElse(null))
                .number(
                        name + "_ci95_high",
                        row -> estimate.apply(row)
                                .map(Estimate::ci95)
                                .map(Interval::high)
                                .orElse(null));
    }

    private <R> Table<R> keyed(List<R> rows, ToIntFunction<R> point) {
        Table<R> table = new Table<>(rows);
        Grid grid = findings.grid();
        for (int d = 0; d < grid.dimensions().size(); d++) {
            int index = d;
            Dimension dimension = grid.dimensions().get(d);
            List<Object> cells = IntStream.range(0, dimension.size())
                    .mapToObj(choice -> cell(dimension, choice))
                    .toList();
            Column.Cell<R> cell = row -> cells.get(grid.choice(point.applyAsInt(row), index));
            if (cells.stream().anyMatch(String.class::isInstance)) {
                table.text(dimension.name(), cell);
            } else {
                table.number(dimension.name(), cell);
            }
        }
        return table;
    }

    private static Object cell(Dimension dimension, int choice) {
        JsonNode value = dimension.values().get(choice);
        if (value.isBoolean()) {
            return value.booleanValue();
        }
        if (!value.isNumber()) {
            return dimension.label(choice);
        }
        if (value.canConvertToExactIntegral() && value.canConvertToLong()) {
            return value.longValue();
        }
        return value.doubleValue();
    }
}
