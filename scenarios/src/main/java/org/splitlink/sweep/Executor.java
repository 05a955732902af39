package org.splitlink.sweep;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Somewhere to run jobs: this machine's threads, or workers on others. */
public interface Executor {
    /**
     * Returns when every job has given its result, or soon after {@code stop} turns true.
     *
     * @param results called on one thread at a time, in any order of jobs; what it throws ends the execution
     */
    void execute(List<Job> jobs, Consumer<JobResult> results, BooleanSupplier stop);
}
