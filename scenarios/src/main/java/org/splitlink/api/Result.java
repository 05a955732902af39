package org.splitlink.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.text.JsonText;
import org.splitlink.measure.results.RunResult;
import org.splitlink.report.RunReport;
import org.splitlink.report.files.OutputFolder;
import org.splitlink.report.files.ResultFiles;
import org.splitlink.report.files.ResultJson;
import org.splitlink.report.files.SummaryTable;
import org.splitlink.validate.Validation;
import org.splitlink.validate.ValidationFiles;
import org.splitlink.validate.ValidationText;

/** What a run found, or the bounds alone. Immutable. */
public final class Result {
    private final LoadedScenario loaded;
    private final RunResult result;
    private final @Nullable Validation validation;

    Result(LoadedScenario loaded, RunResult run, @Nullable Validation validation) {
        this.loaded = loaded;
        this.result = validation == null ? run : validation.applyTo(run);
        this.validation = validation;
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
        ObjectNode json = ResultJson.of(loaded, result);
        return JsonText.indented(validation == null ? json : json.setAll(ValidationFiles.extraFields(validation)));
    }

    /**
     * Writes the command line's JSON, CSV and .mat files, and makes the folder if need be.
     *
     * @throws InvalidInputException if the folder cannot be used, or holds results already
     * @throws java.io.UncheckedIOException if a file cannot be written
     */
    public void save(Path folder) {
        save(Output.to(folder).withoutReport());
    }

    /** The same, with a report unless {@code output} has none. Returns warnings about plots, one line each. */
    public List<String> save(Output output) {
        try (OutputFolder out =
                InvalidInputException.translating(() -> output.openOnce(loaded.name(), loaded.inputs()))) {
            return write(out.path(), output.report());
        }
    }

    List<String> write(Path folder, boolean report) {
        if (validation == null) {
            ResultFiles.write(folder, loaded, result);
            return report && result.fingerprint() != null ? RunReport.write(folder, loaded, result) : List.of();
        }
        ValidationFiles files = new ValidationFiles(folder, loaded, result, validation);
        files.writeResults();
        return report ? files.writeReport() : List.of();
    }

    /** The command line's summary. */
    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        if (validation == null) {
            SummaryTable.print(new PrintWriter(text), loaded.scenario(), result);
        } else {
            ValidationText.print(new PrintWriter(text), validation, false, false);
        }
        return text.toString();
    }
}
