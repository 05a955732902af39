package org.splitlink.report.files;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Map;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.matrices.MatWriter;
import org.splitlink.formats.table.TableCsv;
import org.splitlink.formats.text.AtomicFile;
import org.splitlink.formats.text.JsonText;
import org.splitlink.measure.results.RunResult;
import org.splitlink.report.figures.ReceptionRow;

/** Saves a result as JSON, CSV and .mat, beside the files that its scenario imports. */
public final class ResultFiles {
    /** Epochs × users, each with two receptions. Each takes kilobytes of a .mat file, and MATLAB loads structs slowly. */
    private static final int MOST_STRUCTS = 50_000;

    private ResultFiles() {}

    /**
     * Writes result.json first, so that it is the likeliest to fit on a disk that is filling up.
     *
     * @param extraFields added to result.json and result.mat, replacing any of the same name
     */
    public static void write(Path folder, LoadedScenario loaded, RunResult result, ObjectNode extraFields) {
        ObjectNode json = ResultJson.of(loaded, result);
        json.setAll(extraFields);
        JsonText.write(folder.resolve("result.json"), json);
        ResultCsv.write(folder, result, TableCsv.Origin.of(json));
        ObjectNode variables = withScenarioAsText(json);
        int structs = Math.max(
                result.total().users().size(), ReceptionRow.of(result.total()).size() / 2);
        if (result.epochs().size() * (long) structs > MOST_STRUCTS) {
            variables.put("epochs", "too many for structs: read epochs.csv");
        }
        MatWriter.write(folder.resolve("result.mat"), variables);
        writeImports(folder, loaded);
    }

    public static void write(Path folder, LoadedScenario loaded, RunResult result) {
        write(folder, loaded, result, JsonNodeFactory.instance.objectNode());
    }

    /** As text, a scenario can be saved and run again. A struct would lose its dotted keys and lists of one. */
    public static ObjectNode withScenarioAsText(ObjectNode json) {
        ObjectNode variables = json.objectNode();
        variables.setAll(json);
        return variables.put("scenario", JsonText.of(json.path("scenario")));
    }

    /** Saves the files that the complete scenario names. Their names follow from their content. */
    public static void writeImports(Path folder, LoadedScenario loaded) {
        for (Map.Entry<String, byte[]> file : loaded.files().entrySet()) {
            Path copy = folder.resolve(file.getKey());
            if (copy.toFile().length() != file.getValue().length) {
                AtomicFile.write(copy, file.getValue());
            }
        }
    }
}
