package org.splitlink.api;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.scenario.Limits;

/** What a caller may set for any job. No result depends on it. */
final class Controls {
    int threads = Math.min(Limits.THREADS, Runtime.getRuntime().availableProcessors());

    @Nullable
    Output output;

    ProgressListener listener = (done, total) -> {};
    Consumer<String> warnings = warning -> {};
    BooleanSupplier stop = () -> false;

    void threads(int count) {
        if (count < 1 || count > Limits.THREADS) {
            throw new InvalidInputException("threads is " + count + ", but must be from 1 to " + Limits.THREADS);
        }
        threads = count;
    }

    boolean report() {
        return output != null && output.report();
    }

    /** A line for a terminal, without its label. */
    static String bare(String warning) {
        return warning.replaceFirst("^warning: ", "");
    }
}
