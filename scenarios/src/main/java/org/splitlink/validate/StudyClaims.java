package org.splitlink.validate;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.splitlink.config.study.Dimension;
import org.splitlink.config.study.Grid;
import org.splitlink.config.study.Study;
import org.splitlink.formats.text.Digits;
import org.splitlink.formats.text.InputTable;
import org.splitlink.formats.text.Terminal;

/** Shares out a claims table among a study's cases, by its column for each varied key and its column {@code drop}. */
final class StudyClaims {
    private static final String DROP = "drop";

    /** A loop in floating point gives 0.30000000000000004 for the study's 0.3. */
    private static final double ROUNDING = 1e-9;

    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+([.,]\\d+)?([eE][-+]?\\d+)?");
    private static final int MOST_LISTED = 12;

    private StudyClaims() {}

    /** The cases that have claims, in the study's order. */
    static Map<StudyCase, ClaimSource> read(Path file, Study study, Consumer<String> warnings) {
        Grid grid = study.outline().grid();
        int drops = study.outline().drops();
        List<String> columns = new ArrayList<>(ClaimsFile.COLUMNS);
        grid.dimensions().forEach(dimension -> columns.add(dimension.name()));
        columns.add(DROP);
        InputTable table = InputTable.read(file, columns);
        ClaimsFile.requireColumns(table);
        grid.dimensions().forEach(dimension -> requireColumn(table, dimension.name(), dimension.size(), "value"));
        requireColumn(table, DROP, drops, "drop");
        table.warnings().forEach(warnings);

        Map<List<Integer>, List<InputTable.Row>> rows = new LinkedHashMap<>();
        for (InputTable.Row row : table.rows()) {
            int point = 0;
            for (int d = 0; d < grid.dimensions().size(); d++) {
                Dimension dimension = grid.dimensions().get(d);
                point = grid.withChoice(point, d, table.has(dimension.name()) ? choice(row, dimension) : 0);
            }
            if (study.outline().digests().get(point).isEmpty()) {
                throw row.error("is about " + Terminal.plain(grid.describe(point)) + ", whose scenario is refused");
            }
            rows.computeIfAbsent(List.of(point, table.has(DROP) ? drop(row, drops) : 0), unused -> new ArrayList<>())
                    .add(row);
        }
        Map<StudyCase, ClaimSource> claims = new LinkedHashMap<>();
        for (StudyCase each : StudyCase.all(study)) {
            List<InputTable.Row> own = rows.get(List.of(each.point().index(), each.drop()));
            if (own != null) {
                claims.put(each, ClaimSource.rows(table, own));
            }
        }
        return claims;
    }

    private static void requireColumn(InputTable table, String column, int values, String noun) {
        if (values > 1 && !table.has(column)) {
            throw table.error(
                    "has no column " + Terminal.plain(column) + ", which must say for each claim which of the study's "
                            + Digits.count(values, noun) + " it is about");
        }
    }

    private static int drop(InputTable.Row row, int drops) {
        double drop = row.number(DROP);
        if (drop < 0 || drop >= drops || drop != Math.rint(drop)) {
            throw row.error("drop is " + Terminal.plain(row.text(DROP))
                    + ", but the study's drops are numbered from 0 to " + (drops - 1));
        }
        return (int) drop;
    }

    private static int choice(InputTable.Row row, Dimension dimension) {
        String text = row.text(dimension.name());
        List<String> labels = dimension.labels();
        // In a column of numbers, 1.000 may be a thousand.
        if (!dimension.isNumeric() && labels.contains(text)) {
            return labels.indexOf(text);
        }
        double number =
                dimension.isNumeric() || NUMBER.matcher(text).matches() ? row.number(dimension.name()) : Double.NaN;
        for (double allowed : new double[] {0, ROUNDING}) {
            int[] fitting = IntStream.range(0, dimension.size())
                    .filter(index -> fits(dimension.values().get(index), text, number, allowed))
                    .toArray();
            if (fitting.length == 1) {
                return fitting[0];
            }
        }
        throw row.error(Terminal.plain(dimension.name()) + " is " + Terminal.quoted(text)
                + ", but must be one of the study's values: "
                + Terminal.plain(String.join(", ", labels.subList(0, Math.min(labels.size(), MOST_LISTED))))
                + (labels.size() > MOST_LISTED ? " and " + (labels.size() - MOST_LISTED) + " more" : ""));
    }

    private static boolean fits(JsonNode value, String text, double number, double allowed) {
        if (value.isNumber()) {
            // Seeds may differ in their last digit alone.
            double scale = value.isIntegralNumber() ? 1 : Math.max(1, Math.abs(value.doubleValue()));
            return Math.abs(number - value.doubleValue()) <= allowed * scale;
        }
        if (value.isBoolean() && number == (value.booleanValue() ? 1 : 0)) {
            return true;
        }
        return (value.isNull() && text.isEmpty())
                || bare(value.isTextual() ? value.textValue() : value.toString())
                        .equalsIgnoreCase(bare(text));
    }

    /** Python writes a list as ['a', 'b'], and JSON as ["a","b"]. */
    private static String bare(String text) {
        return text.replaceAll("[\\s'\"]", "");
    }
}
