package org.splitlink.cli;

import picocli.CommandLine.Command;

/** {@code splitlink trace}, which only holds its subcommands. */
@Command(
        name = "trace",
        description = "Inspects the message trace of a run.",
        subcommands = {
            TraceShowCommand.class,
            TraceSummaryCommand.class,
            TraceViewCommand.class,
            TraceDiffCommand.class,
            TraceExportCommand.class,
            ReplayCommand.class
        })
final class TraceCommand {}
