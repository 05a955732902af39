package org.splitlink.cli;

import java.nio.file.Path;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.sweep.cluster.Certificates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code splitlink certificates}. */
@Command(
        name = "certificates",
        description = "Makes the key and certificate that a sweep and its workers share for TLS.")
final class CertificatesCommand implements Runnable {
    private static final int MAX_DAYS = 36_500;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "FILE", description = "The file to make. Default: ${DEFAULT-VALUE}.")
    private Path file = Path.of("cluster.p12");

    @Option(names = "--days", paramLabel = "N", description = "How long it is valid. Default: ${DEFAULT-VALUE}.")
    private int days = 365;

    @Override
    public void run() {
        if (days < 1 || days > MAX_DAYS) {
            throw new BadInputException("--days is " + days + ", but must be from 1 to " + MAX_DAYS);
        }
        Certificates.create(file, days);
        Notices.to(spec.commandLine().getOut())
                .accept("Wrote " + file + ". Keep it secret, and give it to the sweep and to each worker with --tls.");
    }
}
