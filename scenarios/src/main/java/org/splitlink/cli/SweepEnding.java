package org.splitlink.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.splitlink.formats.text.Terminal;
import org.splitlink.sweep.findings.Caveats;
import org.splitlink.sweep.findings.Findings;
import org.splitlink.sweep.findings.SweepFiles;
import org.splitlink.sweep.findings.SweepReport;
import org.splitlink.sweep.findings.SweepSummary;
import picocli.CommandLine;

/** What {@code sweep} and {@code merge} do once the outcomes are in. */
final class SweepEnding {
    private SweepEnding() {}

    /** Writes the files, prints the summary and any failures, and gives the exit status. */
    static int conclude(CommandLine command, Path folder, Findings findings, boolean report) {
        PrintWriter out = command.getOut();
        PrintWriter err = command.getErr();
        // First, so that a full disk does not also cost the figures on the screen.
        SweepSummary.print(out, findings);
        out.flush();
        Caveats.idleKeys(findings).forEach(warnings(command));
        SweepFiles.write(folder, findings);
        if (report) {
            SweepReport.write(folder, findings).forEach(warnings(command));
        }
        out.println(Terminal.plain("Results are in " + folder));
        out.flush();
        int failed = findings.failures().size();
        if (failed > 0) {
            SweepSummary.printFailures(err, findings);
            err.println(failed + " of " + findings.expectedRows()
                    + " rows failed. The others are saved, and sweep --resume tries these again.");
            err.flush();
        }
        return failed > 0 ? Main.FAILURE : 0;
    }

    static Consumer<String> warnings(CommandLine command) {
        return warning -> {
            OutputOptions.warn(command.getErr(), List.of(warning));
            command.getErr().flush();
        };
    }
}
