package org.splitlink.api;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.splitlink.formats.text.JsonText;
import org.splitlink.report.files.OutputFolder;
import org.splitlink.validate.StudyValidation;
import org.splitlink.validate.StudyValidationFiles;

/** What the validation of a study found. Immutable. */
public final class StudyVerdict {
    private final String name;
    private final List<Path> inputs;
    private final StudyValidation validation;

    StudyVerdict(String name, List<Path> inputs, StudyValidation validation) {
        this.name = name;
        this.inputs = inputs;
        this.validation = validation;
    }

    /** Over all points and drops. */
    public Verdict verdict() {
        return Verdict.valueOf(validation.verdict().name());
    }

    /** The text of validation.json, which lists the points and streams that fail under {@code disagreeing}. */
    public String toJson() {
        return JsonText.indented(new StudyValidationFiles(validation).json());
    }

    /** Writes the tables, and a report unless {@code output} has none. Returns warnings about plots, one line each. */
    public List<String> save(Output output) {
        try (OutputFolder out = InvalidInputException.translating(() -> output.openOnce(name, inputs))) {
            return new StudyValidationFiles(validation).write(out.path(), output.report());
        }
    }

    /** The command line's summary. */
    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        validation.print(new PrintWriter(text));
        return text.toString();
    }
}
