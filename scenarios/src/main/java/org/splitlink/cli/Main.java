package org.splitlink.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.splitlink.failure.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point, which maps each kind of failure to one line and an exit status. */
@Command(
        name = "splitlink",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        description = "Simulates rate splitting in a massive MIMO downlink whose users share a pilot.")
public final class Main {
    static final int BAD_INPUT = 2;
    static final int FAILURE = 4;

    /** The command {@code run} is the class RunCommand of this package, and so on. */
    private static final List<String> COMMANDS = List.of(
            "Run",
            "Bounds",
            "Validate",
            "Sweep",
            "Merge",
            "Worker",
            "Certificates",
            "Trace",
            "Bler",
            "Export",
            "Init",
            "Schema",
            "Completion");

    private Main() {}

    public static void main(String[] args) {
        System.exit(execute(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Runs one command line and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main());
        for (String name : COMMANDS) {
            try {
                line.addSubcommand(Class.forName(Main.class.getPackageName() + "." + name + "Command"));
            } catch (ClassNotFoundException absent) {
                // Not part of this build.
            }
        }
        line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        line.setExecutionExceptionHandler((failure, command, parsed) -> {
            err.println(failure instanceof BadInputException ? failure.getMessage() : "splitlink failed: " + failure);
            return failure instanceof BadInputException ? BAD_INPUT : FAILURE;
        });
        int status = line.execute(args);
        out.flush();
        err.flush();
        return status;
    }
}
