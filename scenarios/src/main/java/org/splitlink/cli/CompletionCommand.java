package org.splitlink.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code splitlink completion}. */
@Command(
        name = "completion",
        description = "Prints the script that completes commands and options in bash and zsh.",
        footer = "%nTo use it:  source <(splitlink completion)")
final class CompletionCommand implements Runnable {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Override
    public void run() {
        spec.commandLine().getOut().print(AutoComplete.bash("splitlink", Main.withAllCommands()));
    }
}
