package org.splitlink.cli;

import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.sweep.Executor;
import org.splitlink.sweep.cluster.Coordinator;
import org.splitlink.sweep.cluster.Endpoint;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that spread a sweep over workers. */
final class ListenOptions {
    @Option(
            names = "--listen",
            paramLabel = "HOST:PORT",
            description = "Hands the points to workers that join at this address, instead of computing them here.")
    private @Nullable String address;

    @Mixin
    private TlsOption tls = new TlsOption();

    /** Checks the options. Nothing listens until the executor has jobs. */
    Optional<Executor> executor(PrintWriter err) {
        if (address == null) {
            if (tls.isGiven()) {
                throw new BadInputException("--tls has no use without --listen");
            }
            return Optional.empty();
        }
        return Optional.of(new Coordinator(Endpoint.parse("--listen", address), tls.read(), Notices.to(err)));
    }
}
