package org.splitlink.formats.table;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.AtomicFile;
import org.splitlink.formats.text.CsvWriter;
import org.splitlink.formats.text.JsonText;

/**
 * A table as a CSV file that says where it came from without a comment line, which most readers would trip over:
 * every row ends with the seed and the version, and the first also with the scenario or study as JSON.
 */
public final class TableCsv {
    /** Excel holds 32,767 characters in a cell, and Python's csv 131,072. */
    private static final int LONGEST_CELL = 32_000;

    /** Where a table came from, and the names of the columns that say so. */
    public record Origin(String seedColumn, long seed, String version, String inputColumn, JsonNode input) {
        /** Of a result that has the fields {@code seed}, {@code version} and {@code scenario}. */
        public static Origin of(JsonNode result) {
            return new Origin(
                    "seed",
                    result.path("seed").longValue(),
                    result.path("version").asText(),
                    "scenario",
                    result.path("scenario"));
        }
    }

    private TableCsv() {}

    public static <R> void write(Path file, Table<R> table, Origin origin) {
        Map<String, String> input = jsonColumns(origin.inputColumn, origin.input);
        List<String> header = new ArrayList<>();
        table.columns().forEach(column -> header.add(column.name()));
        header.addAll(List.of(origin.seedColumn, "version"));
        header.addAll(input.keySet());
        AtomicFile.write(file, out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            CsvWriter csv = new CsvWriter(text);
            csv.row(header);
            Collection<String> last = input.values();
            for (R row : table.rows()) {
                List<@Nullable Object> cells = new ArrayList<>();
                for (Column<R> column : table.columns()) {
                    cells.add(column.cell().of(row));
                }
                cells.addAll(List.of(origin.seed, origin.version));
                cells.addAll(last);
                csv.row(cells);
                last = Collections.nCopies(input.size(), "");
            }
            text.flush();
        });
    }

    /** A tree as JSON in the column {@code name}, continued in {@code name_2} and so on if a cell cannot hold it. */
    private static Map<String, String> jsonColumns(String name, JsonNode tree) {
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
}
