package org.splitlink.cli;

import java.util.List;
import org.splitlink.formats.text.Spelling;
import org.splitlink.formats.text.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts a mistake on the command line into one line. */
final class Misuse {
    private Misuse() {}

    static String describe(ParameterException misuse) {
        CommandLine line = misuse.getCommandLine();
        CommandSpec command = line.getCommandSpec();
        List<String> unmatched = misuse instanceof UnmatchedArgumentException stray
                ? stray.getUnmatched()
                : line.getUnmatchedArguments();
        String problem = unmatched.isEmpty() ? reworded(misuse, command) : stray(unmatched.get(0), command);
        return command.qualifiedName() + ": " + problem;
    }

    private static String stray(String word, CommandSpec command) {
        if (word.startsWith("-")) {
            String option = word.split("=", 2)[0];
            List<String> known = command.options().stream()
                    .map(CommandLine.Model.OptionSpec::longestName)
                    .toList();
            return "there is no option " + Terminal.quoted(option) + "; " + Spelling.advice(option, known);
        }
        if (!command.subcommands().isEmpty()) {
            return "there is no command " + Terminal.quoted(word) + "; "
                    + Spelling.advice(word, command.subcommands().keySet());
        }
        return Terminal.quoted(word) + " is one argument too many; see --help";
    }

    private static String reworded(ParameterException misuse, CommandSpec command) {
        String message = String.valueOf(misuse.getMessage());
        if (message.equals("Missing required subcommand")) {
            return "a command is missing; the choices are "
                    + String.join(", ", command.subcommands().keySet());
        }
        String plain = message.replaceAll("is not an? (int|long)$", "is not a whole number, or is too large")
                .replaceAll("is not a (double|float)$", "is not a number")
                .replaceAll("cannot convert '.*' to \\w+ \\([\\w.]+: (.*)\\)$", "$1");
        return Character.toLowerCase(plain.charAt(0)) + plain.substring(1) + "; see --help";
    }
}
