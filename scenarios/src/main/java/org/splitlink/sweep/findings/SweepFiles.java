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
        Map<String, Table<?>> tables = mainTables(all);
        JsonText.write(folder.resolve("results.json"), json(findings, tables));

        ObjectNode variables = provenance(findings)
                .put("study", JsonText.of(findings.study().definition()))
                .put("scenario", JsonText.of(findings.study().scenario()));
        TableMat.write(folder.resolve("results.mat"), variables, tables);

        // Without these keys, extending a sweep adds rows to results.csv and changes none.
        JsonNode study =
                findings.study().definition().<ObjectNode>deepCopy().remove(List.of("title", "plots", "drops"));
        TableCsv.Origin origin = new TableCsv.Origin(
                "study_seed", findings.study().seed(), findings.manifest().version(), "study", study);

        TableCsv.write(folder.resolve("user-results.csv"), all.users(), origin);
        TableCsv.write(folder.resolve("streams.csv"), all.streams(), origin);
        tables.forEach((name, table) -> TableCsv.write(folder.resolve(name + ".csv"), table, origin));
    }

    /** The content of results.json. */
    public static ObjectNode json(Findings findings) {
        return json(findings, mainTables(new SweepTables(findings)));
    }

    /** The rows of user-results.csv and streams.csv, which results.json leaves out for their size. */
    public static ObjectNode detailsJson(Findings findings) {
        SweepTables all = new SweepTables(findings);
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.set("users", TableJson.streamed(all.users()));
        return json.set("streams", TableJson.streamed(all.streams()));
    }

    private static Map<String, Table<?>> mainTables(SweepTables all) {
        Map<String, Table<?>> tables = new LinkedHashMap<>();
        tables.put("summary", all.summary());
        tables.put("differences", all.differences());
        tables.put("results", all.results());
        return tables;
    }

    private static ObjectNode json(Findings findings, Map<String, Table<?>> tables) {
        ObjectNode json = provenance(findings);
        tables.forEach((name, table) -> json.set(name, TableJson.streamed(table)));
        return json;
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
