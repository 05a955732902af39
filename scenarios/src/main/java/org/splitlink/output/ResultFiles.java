package org.splitlink.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.splitlink.failure.BadInputException;
import org.splitlink.results.RunResult;
import org.splitlink.scenario.LoadedScenario;
import org.splitlink.text.JsonText;

/** Saves a result as JSON, CSV and .mat, beside the files that its scenario imports. */
public final class ResultFiles {
    private ResultFiles() {}

    /**
     * Writes result.json first, so that it is the likeliest to fit on a disk that is filling up.
     *
     * @param extraFields added to result.json and result.mat, replacing any of the same name
     */
    public static void write(Path folder, LoadedScenario loaded, RunResult result, ObjectNode extraFields) {
        ObjectNode json = ResultJson.of(loaded, result);
        json.setAll(extraFields);
        write(folder, json);
        writeImports(folder, loaded);
    }

    public static void write(Path folder, LoadedScenario loaded, RunResult result) {
        write(folder, ResultJson.of(loaded, result));
        writeImports(folder, loaded);
    }

    static void write(Path folder, ObjectNode json) {
        IndentedJson.write(folder.resolve("result.json"), json);
        ResultCsv.write(folder, json);
        ObjectNode variables = withScenarioAsText(json);
        if (ResultJson.isVast(json.path("epochs").size(), json.path("users").size())) {
            variables.put("epochs", "too many for structs: read epochs.csv");
        }
        MatWriter.write(folder.resolve("result.mat"), variables);
    }

    /** Refuses a folder whose result.json, if it has one, is not this very result. */
    public static void requireNoOtherResult(Path folder, LoadedScenario loaded, RunResult result) {
        Path file = folder.resolve("result.json");
        byte[] expected = IndentedJson.of(ResultJson.of(loaded, result)).getBytes(StandardCharsets.UTF_8);
        try {
            if (Files.exists(file)
                    && (Files.size(file) != expected.length || !Arrays.equals(Files.readAllBytes(file), expected))) {
                throw new BadInputException(file + ": holds other results; choose another --out, or use --overwrite");
            }
        } catch (IOException failure) {
            throw new BadInputException(file + ": cannot be read: " + FileFailures.reason(failure), failure);
        }
    }

    /** As text, a scenario can be saved and run again. A struct would lose its dotted keys and lists of one. */
    static ObjectNode withScenarioAsText(ObjectNode json) {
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
