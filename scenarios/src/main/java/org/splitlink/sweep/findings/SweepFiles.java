package org.splitlink.sweep.findings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.matrices.MatTable;
import org.splitlink.formats.matrices.MatWriter;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.table.TableCsv;
import org.splitlink.formats.text.AtomicFile;
import org.splitlink.formats.text.JsonText;
import org.splitlink.sweep.Outcome;

/** Saves a sweep's tables as CSV, JSON and MAT. The bytes depend on the outcomes alone, not on their order. */
public final class SweepFiles {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private SweepFiles() {}

    /** results.csv comes last: where it is new, so are the others. */
    public static void write(Path folder, Findings findings) {
        Sheets sheets = new Sheets(findings);
        Sheet<Sheets.Summary> summary = sheets.summary();
        Sheet<Sheets.Difference> differences = sheets.differences();
        Sheet<Outcome> results = sheets.results();
        Map<String, Sheet<?>> tables = new LinkedHashMap<>();
        tables.put("summary", summary);
        tables.put("differences", differences);
        tables.put("results", results);
        writeJson(folder.resolve("results.json"), provenance(findings), tables);
        writeMat(folder.resolve("results.mat"), provenance(findings), tables);
        writeCsv(folder.resolve("summary.csv"), summary, findings);
        writeCsv(folder.resolve("differences.csv"), differences, findings);
        writeCsv(folder.resolve("user-results.csv"), sheets.users(), findings);
        writeCsv(folder.resolve("results.csv"), results, findings);
    }

    private static ObjectNode provenance(Findings findings) {
        ObjectNode fields = JSON.objectNode()
                .put("format", 1)
                .put("version", findings.manifest().version())
                .put("seed", findings.study().seed())
                .put(
                        "complete",
                        findings.missingRows() == 0 && findings.failures().isEmpty());
        fields.set("study", findings.study().definition());
        return fields.set("scenario", findings.study().scenario());
    }

    /** Every row ends with the seed and the version, and the first also with the study. */
    private static <R> void writeCsv(Path file, Sheet<R> sheet, Findings findings) {
        // Without these two keys, extending a sweep adds rows to results.csv and changes none.
        JsonNode definition =
                findings.study().definition().<ObjectNode>deepCopy().remove(List.of("title", "drops"));
        Table<R> table = new Table<>(sheet.rows());
        sheet.columns().forEach(column -> table.number(column.name(), column.cell()::of));
        TableCsv.write(
                file,
                table,
                new TableCsv.Origin(
                        "study_seed",
                        findings.study().seed(),
                        findings.manifest().version(),
                        "study",
                        definition));
    }

    /** A line for each row, written as it is made. */
    private static void writeJson(Path file, ObjectNode provenance, Map<String, Sheet<?>> tables) {
        writeText(file, text -> {
            String head = JsonText.indented(provenance);
            text.write(head.substring(0, head.lastIndexOf('}')).stripTrailing());
            for (Map.Entry<String, Sheet<?>> table : tables.entrySet()) {
                text.write(",\n  \"" + table.getKey() + "\": [");
                writeJsonRows(text, table.getValue());
                text.write("\n  ]");
            }
            text.write("\n}\n");
        });
    }

    private static <R> void writeJsonRows(Writer text, Sheet<R> sheet) throws IOException {
        String separator = "\n    ";
        for (R row : sheet.rows()) {
            ObjectNode fields = JSON.objectNode();
            sheet.columns()
                    .forEach(column ->
                            fields.set(column.name(), json(column.cell().of(row))));
            text.write(separator + JsonText.of(fields));
            separator = ",\n    ";
        }
    }

    /** Each table is a struct of columns, as {@code struct2table} takes it. The study is JSON text. */
    private static void writeMat(Path file, ObjectNode variables, Map<String, Sheet<?>> tables) {
        variables.put("study", JsonText.of(variables.get("study")));
        variables.put("scenario", JsonText.of(variables.get("scenario")));
        MatWriter.write(
                file,
                variables,
                tables.entrySet().stream()
                        .map(table -> matTable(table.getKey(), table.getValue()))
                        .toList());
    }

    private static <R> MatTable matTable(String name, Sheet<R> sheet) {
        List<MatTable.Column> columns = new ArrayList<>();
        for (Sheet.Column<R> column : sheet.columns()) {
            columns.add(new MatTable.Column(column.name(), !column.numeric(), row -> {
                Object cell = column.cell().of(sheet.rows().get(row));
                return json(column.numeric() ? cell : Objects.toString(cell, ""));
            }));
        }
        return new MatTable(name, sheet.rows().size(), columns);
    }

    private static JsonNode json(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? JSON.numberNode(number.doubleValue()) : JSON.nullNode();
        }
        if (cell instanceof Number whole) {
            return JSON.numberNode(whole.longValue());
        }
        if (cell instanceof Boolean flag) {
            return JSON.booleanNode(flag);
        }
        return cell == null ? JSON.nullNode() : JSON.textNode(cell.toString());
    }

    private interface Text {
        void writeTo(Writer text) throws IOException;
    }

    private static void writeText(Path file, Text content) {
        AtomicFile.write(file, out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.writeTo(text);
            text.flush();
        });
    }
}
