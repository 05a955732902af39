package org.splitlink.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.formats.text.Version;
import org.splitlink.math.signal.Simd;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The entry point, which maps each kind of failure to one line and an exit status. */
@Command(
        name = "splitlink",
        versionProvider = Main.About.class,
        description = "Simulates rate splitting in a massive MIMO downlink whose users share a pilot.")
public final class Main {
    static final int BAD_INPUT = 2;
    static final int FAILURE = 4;

    /** The command {@code run} is the class RunCommand of this package, and so on. */
    private static final List<String> COMMANDS = List.of(
            "run",
            "bounds",
            "validate",
            "sweep",
            "merge",
            "worker",
            "certificates",
            "trace",
            "bler",
            "export",
            "init",
            "schema",
            "octave",
            "completion");

    private static final List<String> SIMULATING = List.of("run", "validate");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    @SuppressWarnings("UnusedVariable") // picocli acts on it.
    private boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    @SuppressWarnings("UnusedVariable")
    private boolean version;

    @Option(
            names = "--debug",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows the stack trace of a failure.")
    private boolean debug;

    private Main() {}

    public static void main(String[] args) {
        if (args.length > 1 && SIMULATING.contains(args[0])) {
            Simulation.warmUp();
        }
        // Else picocli loads the classes of dates and databases, for types that no option has.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        // And it opens every jar in search of Groovy.
        System.setProperty("picocli.disable.closures", "true");
        StandardOutput output = new StandardOutput();
        PrintWriter err = ConsoleText.writer(System.err, "stderr", System.getProperties());
        int status = execute(ConsoleText.writer(output, "stdout", System.getProperties()), err, args);
        Optional<String> loss = output.loss();
        if (loss.isPresent()) {
            err.println("standard output: cannot be written: " + loss.get());
            status = FAILURE;
        }
        System.exit(status);
    }

    /** Runs one command line and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main();
        try {
            // Reading a command's annotations takes time, so the others are loaded only for help and suggestions.
            boolean named = args.length > 0 && COMMANDS.contains(args[0]);
            CommandLine line =
                    main.with(named ? List.of(args[0]) : COMMANDS).setOut(out).setErr(err);
            if (args.length == 0) {
                line.usage(err);
                return BAD_INPUT;
            }
            return line.getExecutionStrategy().execute(line.parseArgs(withHelpAsOption(args)));
        } catch (ParameterException misuse) {
            Notices.to(err).accept(Misuse.describe(misuse));
            return BAD_INPUT;
        } catch (RuntimeException | Error thrown) {
            Failure failure = Failure.of(thrown);
            out.flush();
            Notices.to(err).accept(failure.line());
            if (main.debug) {
                thrown.printStackTrace(err);
            }
            return failure.status();
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine withAllCommands() {
        return new Main().with(COMMANDS);
    }

    private CommandLine with(List<String> commands) {
        CommandLine line = new CommandLine(this);
        for (String name : commands) {
            String type = Main.class.getPackageName() + "." + Character.toUpperCase(name.charAt(0)) + name.substring(1)
                    + "Command";
            try {
                line.addSubcommand(Class.forName(type));
            } catch (ClassNotFoundException absent) {
                throw new IllegalStateException("the command " + name + " has no class", absent);
            }
        }
        return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** Reads {@code help trace show} as {@code trace show --help}. */
    private static String[] withHelpAsOption(String[] args) {
        return args[0].equals("help")
                ? Stream.concat(Arrays.stream(args).skip(1), Stream.of("--help"))
                        .toArray(String[]::new)
                : args;
    }

    /** The version, and what decides the speed. */
    static final class About implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "splitlink " + Version.current(),
                "Java " + System.getProperty("java.version") + ", " + (Simd.ENABLED ? "vector" : "scalar") + " kernels"
            };
        }
    }
}
