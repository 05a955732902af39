package org.splitlink.sweep.findings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.table.TableCsv;
import org.splitlink.formats.table.TableJson;
import org.splitlink.formats.table.TableMat;
import org.splitlink.formats.text.JsonText;

/** Saves a sweep's tables as CSV, JSON and MAT. The bytes depend on the outcomes alone, not on their order. */
public final class SweepFiles {
    private SweepFiles() {}

    /** results.csv comes last: where it is new, so are the others. */
    public static void write(Path folder, Findings findings) {
        SweepTables all = new SweepTables(findings);
        Table<?> summary = all.summary();
        Table<?> differences = all.differences();
        Table<?> results = all.results();
        Map<String, Table<?>> tables = new LinkedHashMap<>();
        tables.put("summary", summary);
        tables.put("differences", differences);
        tables.put("results", results);

        ObjectNode json = provenance(findings);
        tables.forEach((name, table) -> json.set(name, TableJson.streamed(table)));
        JsonText.write(folder.resolve("results.json"), json);

        ObjectNode variables = provenance(findings)
                .put("study", JsonText.of(findings.study().definition()))
                .put("scenario", JsonText.of(findings.study().scenario()));
        TableMat.write(folder.resolve("results.mat"), variables, tables);

        // Without these keys, extending a sweep adds rows to results.csv and changes none.
        JsonNode study =
                findings.study().definition().<ObjectNode>deepCopy().remove(List.of("title", "plots", "drops"));
        TableCsv.Origin origin = new TableCsv.Origin(
                "study_seed", findings.study().seed(), findings.manifest().version(), "study", study);
        TableCsv.write(folder.resolve("summary.csv"), summary, origin);
        TableCsv.write(folder.resolve("differences.csv"), differences, origin);
        TableCsv.write(folder.resolve("user-results.csv"), all.users(), origin);
        TableCsv.write(folder.resolve("streams.csv"), all.streams(), origin);
        TableCsv.write(folder.resolve("results.csv"), results, origin);
    }

    private static ObjectNode provenance(Findings findings) {
        ObjectNode fields = JsonNodeFactory.instance
                .objectNode()
                .put("format", 1)
                .put("version", findings.manifest().version())
                .put("seed", findings.study().seed())
                .put(
                        "complete",
                        findings.missingRows() == 0 && findings.failures().isEmpty());
        fields.set("study", findings.study().definition());
        return fields.set("scenario", findings.study().scenario());
    }
}
