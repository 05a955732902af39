package org.splitlink.cli;

import org.splitlink.config.scenario.Limits;
import org.splitlink.formats.failure.BadInputException;
import picocli.CommandLine.Option;

/** The option {@code --threads}. */
final class ThreadsOption {
    @Option(names = "--threads", paramLabel = "N", description = "Threads to use. Default: one for each core.")
    private int threads = Math.min(Limits.THREADS, Runtime.getRuntime().availableProcessors());

    int count() {
        if (threads < 1 || threads > Limits.THREADS) {
            throw new BadInputException("--threads is " + threads + ", but must be from 1 to " + Limits.THREADS);
        }
        return threads;
    }
}
