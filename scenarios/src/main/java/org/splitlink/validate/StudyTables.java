package org.splitlink.validate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.splitlink.config.study.Dimension;
import org.splitlink.config.study.Grid;
import org.splitlink.formats.table.Column;
import org.splitlink.formats.table.Table;
import org.splitlink.measure.results.Verdict;

/** The tables of a study's validation. Each starts with the varied keys. */
record StudyTables(StudyValidation validation) {
    private record Row(StudyCase at, ReceptionOutcome reception) {}

    /** By their names in validation.json. */
    Map<String, Table<?>> all() {
        Map<String, Table<?>> tables = new LinkedHashMap<>();
        tables.put("disagreeing", receptions(each -> each.has(Verdict.DISAGREES)));
        tables.put("summary", summary(validation.points()));
        tables.put("results", results());
        tables.put("streams", receptions(each -> true));
        return tables;
    }

    Table<PointOutcome> summary(List<PointOutcome> points) {
        return keyed(points, PointOutcome::point)
                .number("drops", point -> point.drops().size())
                .number("blocks", PointOutcome::blocks)
                .add(Column.number("claimed_sum_se", PointOutcome::claimedSumSe).headed(validation.noun()))
                .add(Column.number("measured_sum_se", PointOutcome::measuredSumSe)
                        .headed("measured"))
                .text("verdict", point -> point.verdict().label());
    }

    private Table<CaseOutcome> results() {
        return keyed(validation.cases(), each -> each.at().point().index())
                .number("drop", each -> each.at().drop())
                .number("seed", each -> each.at().seed())
                .text("verdict", each -> each.verdict().label())
                .number("blocks", CaseOutcome::blocks)
                .number("blocks_needed", CaseOutcome::blocksNeeded)
                .number("claimed_sum_se", CaseOutcome::claimedSumSe)
                .number("measured_sum_se", CaseOutcome::measuredSumSe);
    }

    private Table<Row> receptions(Predicate<ReceptionOutcome> chosen) {
        List<Row> rows = validation.cases().stream()
                .flatMap(each -> each.tested().stream().filter(chosen).map(reception -> new Row(each.at(), reception)))
                .toList();
        return keyed(rows, row -> row.at.point().index())
                .number("drop", row -> row.at.drop())
                .addAll(Column.ofPart("", ValidationFiles.receptions(List.of()).columns(), Row::reception));
    }

    private <R> Table<R> keyed(List<R> rows, ToIntFunction<R> point) {
        Grid grid = validation.study().grid();
        Table<R> table = new Table<>(rows);
        for (int d = 0; d < grid.dimensions().size(); d++) {
            Dimension dimension = grid.dimensions().get(d);
            int index = d;
            ToIntFunction<R> choice = row -> grid.choice(point.applyAsInt(row), index);
            Function<R, String> label = row -> dimension.label(choice.applyAsInt(row));
            // The table of cases has a column seed of its own.
            String name = dimension.name().equals("seed") ? "scenario_seed" : dimension.name();
            Column<R> column = dimension.isNumeric()
                    ? Column.number(name, row -> number(dimension.values().get(choice.applyAsInt(row))))
                    : Column.text(name, label::apply);
            table.add(column.shownAs(dimension.name(), label));
        }
        return table;
    }

    private static Object number(JsonNode value) {
        return value.canConvertToExactIntegral() ? (Object) value.longValue() : (Object) value.doubleValue();
    }
}
