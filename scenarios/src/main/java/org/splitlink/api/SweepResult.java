package org.splitlink.api;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.splitlink.formats.text.JsonText;
import org.splitlink.report.files.OutputFolder;
import org.splitlink.sweep.findings.Findings;
import org.splitlink.sweep.findings.SweepFiles;
import org.splitlink.sweep.findings.SweepReport;
import org.splitlink.sweep.findings.SweepSummary;

/** What a sweep found. Immutable. */
public final class SweepResult {
    private final String name;
    private final List<Path> inputs;
    private final Findings findings;

    SweepResult(String name, List<Path> inputs, Findings findings) {
        this.name = name;
        this.inputs = inputs;
        this.findings = findings;
    }

    /** The text of results.json. */
    public String toJson() {
        return JsonText.indented(SweepFiles.json(findings));
    }

    /** The rows of user-results.csv and streams.csv as JSON, under {@code users} and {@code streams}. */
    public String detailsToJson() {
        return JsonText.indented(SweepFiles.detailsJson(findings));
    }

    /** A line for each of the first points that failed in some drop. */
    public List<String> failures() {
        StringWriter text = new StringWriter();
        SweepSummary.printFailures(new PrintWriter(text), findings);
        return text.toString().lines().toList();
    }

    /** Writes the tables, and a report unless {@code output} has none. Returns warnings about plots, one line each. */
    public List<String> save(Output output) {
        try (OutputFolder out = InvalidInputException.translating(() -> output.openOnce(name, inputs))) {
            return write(out.path(), output.report());
        }
    }

    List<String> write(Path folder, boolean report) {
        SweepFiles.write(folder, findings);
        return report ? SweepReport.write(folder, findings) : List.of();
    }

    /** The command line's summary. */
    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        SweepSummary.print(new PrintWriter(text), findings);
        return text.toString();
    }
}
