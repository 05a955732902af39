package org.splitlink.report.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.AtomicFile;
import org.splitlink.formats.text.CsvWriter;
import org.splitlink.formats.text.JsonText;

/**
 * A CSV table that says where it came from without a comment line, which most readers would trip over: every row
 * ends with the seed and the version, and the first also with the scenario as JSON.
 */
public final class ResultTable {
    /** Excel holds 32,767 characters in a cell, and Python's csv 131,072. */
    private static final int LONGEST_CELL = 32_000;

    private final CsvWriter csv;
    private final JsonNode result;
    private boolean started;
    private int scenarioColumns;

    /** Adds a table's rows. */
    @FunctionalInterface
    public interface Rows {
        void addTo(ResultTable table, JsonNode result);
    }

    private ResultTable(CsvWriter csv, JsonNode result) {
        this.csv = csv;
        this.result = result;
    }

    /** Writes a table for a result that has the fields {@code seed}, {@code version} and {@code scenario}. */
    public static void write(Path file, JsonNode result, Rows rows) {
        AtomicFile.write(file, out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            rows.addTo(new ResultTable(new CsvWriter(text), result), result);
            text.flush();
        });
    }

    /** The first row's keys become the header. */
    public void add(Map<String, JsonNode> row) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (JsonNode value : row.values()) {
            cells.add(cell(value));
        }
        cells.add(cell(result.path("seed")));
        cells.add(cell(result.path("version")));
        if (started) {
            cells.addAll(Collections.nCopies(scenarioColumns, ""));
        } else {
            Map<String, String> scenario = jsonColumns("scenario", result.path("scenario"));
            List<String> header = new ArrayList<>(row.keySet());
            header.addAll(List.of("seed", "version"));
            header.addAll(scenario.keySet());
            csv.row(header);
            cells.addAll(scenario.values());
            scenarioColumns = scenario.size();
            started = true;
        }
        csv.row(cells);
    }

    /** A tree as JSON in the column {@code name}, continued in {@code name_2} and so on if a cell cannot hold it. */
    public static Map<String, String> jsonColumns(String name, JsonNode tree) {
        String text = JsonText.of(tree);
        Map<String, String> columns = new LinkedHashMap<>();
        for (int start = 0, end; start < text.length(); start = end) {
            end = Math.min(text.length(), start + LONGEST_CELL);
            // A piece that began with a minus sign would be guarded as a formula, and no longer join up.
            while (end < text.length() && !Character.isLetterOrDigit(text.charAt(end)) && end > start + 1) {
                end--;
            }
            columns.put(columns.isEmpty() ? name : name + "_" + (columns.size() + 1), text.substring(start, end));
        }
        return columns;
    }

    /** Truth values are 1 and 0, which every reader takes as numbers. */
    private static @Nullable Object cell(JsonNode value) {
        if (value.isBoolean()) {
            return value.booleanValue() ? 1 : 0;
        }
        return value.isNumber() ? value.numberValue() : value.textValue();
    }
}
