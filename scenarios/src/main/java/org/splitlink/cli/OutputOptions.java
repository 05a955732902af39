package org.splitlink.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.splitlink.formats.text.Terminal;
import org.splitlink.report.Page;
import org.splitlink.report.files.OutputFolder;
import picocli.CommandLine.Option;

/** Where a command's results go, and whether they include a report. */
public final class OutputOptions extends FolderOptions {
    @Option(names = "--no-report", description = "Write no report.html and no plots.")
    private boolean noReport;

    public boolean report() {
        return !noReport;
    }

    /** Also starts loading what a report needs, so that it is ready when the work is done. */
    @Override
    public OutputFolder open(String name, boolean resume, Collection<Path> inputs) {
        OutputFolder folder = super.open(name, resume, inputs);
        if (report()) {
            Page.warmUp();
        }
        return folder;
    }

    /** Prints what a report or an export could not do. */
    static void warn(PrintWriter err, List<String> warnings) {
        for (String warning : warnings) {
            err.println("warning: " + Terminal.plain(warning));
        }
    }
}
