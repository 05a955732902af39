package org.splitlink.validate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.text.Version;
import org.splitlink.measure.results.RunResult;
import org.splitlink.report.RunReport;
import org.splitlink.report.files.ResultFiles;
import org.splitlink.report.files.ResultTable;

/** Saves a validation: a run's files with its verdicts, and its own two tables. */
public record ValidationFiles(Path folder, LoadedScenario loaded, RunResult run, Validation validation) {
    public void writeResults() {
        ObjectNode json = ValidationJson.of(validation);
        ObjectNode extra = JsonNodeFactory.instance.objectNode().set("validation", json);
        ResultFiles.write(folder, loaded, validation.applyTo(run), extra);
        writeTable("validation.csv", json.path("streams"));
        writeTable("terms.csv", json.path("terms"));
    }

    private void writeTable(String name, JsonNode rows) {
        ObjectNode origin = JsonNodeFactory.instance.objectNode();
        origin.put("seed", loaded.scenario().seed()).put("version", Version.current());
        origin.set("scenario", loaded.complete());
        ResultTable.write(folder.resolve(name), origin, (table, unused) -> {
            for (JsonNode row : rows) {
                Map<String, JsonNode> cells = new LinkedHashMap<>();
                row.properties().forEach(cell -> cells.put(cell.getKey(), cell.getValue()));
                table.add(cells);
            }
        });
    }

    /** Returns warnings for the user. */
    public List<String> writeReport() {
        return RunReport.write(
                folder,
                loaded,
                validation.applyTo(run),
                validation.question().builtIn(),
                page -> ValidationSection.addTo(page, validation));
    }
}
