package org.splitlink.api;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.text.JsonText;
import org.splitlink.measure.results.RunResult;
import org.splitlink.report.files.OutputFolder;
import org.splitlink.report.files.ResultFiles;
import org.splitlink.report.files.ResultJson;
import org.splitlink.report.files.SummaryTable;

/** What a run found, or the bounds alone. Immutable. */
public final class Result {
    private final LoadedScenario loaded;
    private final RunResult result;
    private final ObjectNode extraFields = JsonNodeFactory.instance.objectNode();

    Result(LoadedScenario loaded, RunResult result, List<String> replacedKeys) {
        this.loaded = loaded;
        this.result = result;
        for (String key : replacedKeys) {
            extraFields.withArrayProperty(ResultJson.OWN_CODE).add(key);
        }
    }

    /** The whole run. Over several epochs: every user who was ever present, mean SEs, and the first design. */
    public Span total() {
        return new Span(result.total());
    }

    /** Empty unless there is a timeline or a moving user. */
    public List<Span> epochs() {
        return result.epochs().stream().map(Span::new).toList();
    }

    /** A hash of what every user measured and decoded in every block. Empty without a simulation. */
    public Optional<String> fingerprint() {
        return Optional.ofNullable(result.fingerprint());
    }

    /** The text of result.json. */
    public String toJson() {
        return JsonText.indented(ResultJson.of(loaded, result).setAll(extraFields));
    }

    /**
     * Writes the command line's JSON, CSV and .mat files, and makes the folder if need be.
     *
     * @throws InvalidInputException if the folder cannot be used, or holds results already
     * @throws java.io.UncheckedIOException if a file cannot be written
     */
    public void save(Path folder) {
        try (OutputFolder out = InvalidInputException.translating(
                () -> OutputFolder.open(folder, loaded.name(), OutputFolder.Mode.NEW, loaded.inputs()))) {
            ResultFiles.write(out.path(), loaded, result, extraFields);
        }
    }

    /** The command line's summary. */
    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        SummaryTable.print(new PrintWriter(text), loaded.scenario(), result);
        return text.toString();
    }
}
