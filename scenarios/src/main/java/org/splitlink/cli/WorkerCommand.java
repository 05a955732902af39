package org.splitlink.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.sweep.cluster.Endpoint;
import org.splitlink.sweep.cluster.Worker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code splitlink worker}. */
@Command(name = "worker", description = "Computes points for a sweep that was started with --listen.")
final class WorkerCommand implements Runnable {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Option(names = "--join", required = true, paramLabel = "HOST:PORT", description = "Where the sweep listens.")
    private String join = "";

    @Option(
            names = "--bind",
            paramLabel = "HOST:PORT",
            description = "Where the sweep and its other workers reach this one. Default: any free port.")
    private @Nullable String bind;

    @Mixin
    private TlsOption tls = new TlsOption();

    @Mixin
    private final ThreadsOption threads = new ThreadsOption();

    @Option(
            names = "--wait",
            paramLabel = "SECONDS",
            description = "How long to keep trying when no sweep answers. Default: ${DEFAULT-VALUE}.")
    private int waitSeconds = 120;

    @Override
    public void run() {
        if (waitSeconds < 0) {
            throw new BadInputException("--wait is " + waitSeconds + ", but must not be negative");
        }
        Worker worker = new Worker(
                Endpoint.parse("--join", join),
                bind == null ? null : Endpoint.parse("--bind", bind),
                tls.read(),
                threads.count(),
                Duration.ofSeconds(waitSeconds),
                Notices.to(spec.commandLine().getErr()));
        try (Interruption ctrlC = Interruption.watch()) {
            worker.run(ctrlC::requested);
        }
    }
}
