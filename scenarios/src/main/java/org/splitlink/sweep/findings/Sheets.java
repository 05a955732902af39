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
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.sweep.Outcome;
import org.splitlink.sweep.Outcome.Done;
import org.splitlink.sweep.Outcome.Failed;
import org.splitlink.sweep.Outcome.UserFigures;

/** The columns of a sweep's four tables. Each starts with one for every varied key, and one for the variant. */
record Sheets(Findings findings) {
    record UserRow(Done drop, UserFigures user) {}

    record Difference(int point, Dimension dimension, Metric metric, Estimate estimate) {
        int drops() {
            return estimate.ci95() == null ? 1 : (int) estimate.degreesOfFreedom() + 1;
        }
    }

    record Summary(int point, Map<Metric, Estimate> means) {}

    /** A row for each point and drop. */
    Sheet<Outcome> results() {
        Sheet<Outcome> sheet = keyed(findings.rows(), Outcome::point).number("drop", Outcome::drop);
        Stream.of(Metric.SUM_BOUND_SE, Metric.SUM_MEASURED_SE, Metric.SUM_DELIVERED_SE, Metric.MIN_USER_BOUND_SE)
                .forEach(metric -> sheet.number(metric.column(), metric::of));
        return sheet.text(
                        "verdict",
                        row -> row instanceof Done done && done.verdict() != null
                                ? done.verdict().label()
                                : null)
                .text("fingerprint", row -> row instanceof Done done ? done.fingerprint() : null)
                .number(Metric.MIN_USER_DELIVERED_SE.column(), Metric.MIN_USER_DELIVERED_SE::of)
                .number(
                        "sum_bound_se_without_splitting",
                        row -> row instanceof Done done ? done.sum().boundSeWithoutSplitting() : null)
                .number(Metric.COMMON_SHARE.column(), Metric.COMMON_SHARE::of)
                .number("drop_seed", Outcome::seed)
                .text("error", row -> row instanceof Failed failed ? failed.reason() : null);
    }

    /** A row for each point, drop and user. */
    Sheet<UserRow> users() {
        List<UserRow> rows = new ArrayList<>();
        for (Outcome outcome : findings.rows()) {
            if (outcome instanceof Done done) {
                done.users().forEach(user -> rows.add(new UserRow(done, user)));
            }
        }
        return keyed(rows, row -> row.drop().point())
                .number("drop", row -> row.drop().drop())
                .text("user", row -> row.user().name())
                .number("snr_db", row -> row.user().snrDb())
                .number("bound_se", row -> row.user().boundSe())
                .number("common_portion_se", row -> row.user().commonPortionSe())
                .number("delivered_se", row -> row.user().deliveredSe());
    }

    /** A row for each point. */
    Sheet<Summary> summary() {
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
        Sheet<Summary> sheet = keyed(rows, Summary::point)
                .number("drops", row -> findings.done(row.point()).size())
                .number("failed", row -> findings.failures(row.point()).size());
        for (Metric metric : Metric.values()) {
            addEstimate(
                    sheet,
                    metric.column(),
                    row -> Optional.ofNullable(row.means().get(metric)));
        }
        for (Verdict verdict : Verdict.values()) {
            sheet.number(verdict.label(), row -> findings.count(row.point(), verdict));
        }
        return sheet;
    }

    /** A row for each figure of each point, against the first value of each dimension in turn. */
    Sheet<Difference> differences() {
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
        Sheet<Difference> sheet = keyed(rows, Difference::point)
                .text("against", row -> row.dimension().describe(0))
                .text("figure", row -> row.metric().column())
                .number("drops", row -> row.drops());
        addEstimate(sheet, "difference", row -> Optional.of(row.estimate()));
        return sheet;
    }

    private static <R> void addEstimate(Sheet<R> sheet, String name, Function<R, Optional<Estimate>> estimate) {
        sheet.number(name, row -> estimate.apply(row).map(Estimate::value).orElse(null))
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

    private <R> Sheet<R> keyed(List<R> rows, ToIntFunction<R> point) {
        Sheet<R> sheet = new Sheet<>(rows);
        Grid grid = findings.grid();
        for (int d = 0; d < grid.dimensions().size(); d++) {
            int index = d;
            Dimension dimension = grid.dimensions().get(d);
            List<Object> cells = IntStream.range(0, dimension.size())
                    .mapToObj(choice -> cell(dimension, choice))
                    .toList();
            Sheet.Cell<R> cell = row -> cells.get(grid.choice(point.applyAsInt(row), index));
            if (cells.stream().anyMatch(String.class::isInstance)) {
                sheet.text(dimension.name(), cell);
            } else {
                sheet.number(dimension.name(), cell);
            }
        }
        return sheet;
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
