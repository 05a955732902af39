package org.splitlink.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.splitlink.sweep.cluster.Credentials;
import picocli.CommandLine.Option;

/** The option that both ends of a cluster share. */
final class TlsOption {
    @Option(
            names = "--tls",
            paramLabel = "FILE",
            description =
                    "Uses mutual TLS, with a file from `splitlink certificates`. Any address but loopback needs it.")
    private @Nullable Path file;

    boolean isGiven() {
        return file != null;
    }

    @Nullable
    Credentials read() {
        return file == null ? null : Credentials.read(file);
    }
}
