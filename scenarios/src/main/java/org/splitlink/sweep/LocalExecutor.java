package org.splitlink.sweep;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.splitlink.config.study.Study;
import org.splitlink.config.study.StudyLimits;

/** Runs jobs on this machine, starting them in the order given. */
public final class LocalExecutor implements Executor {
    private final int threads;

    public LocalExecutor(int threads) {
        this.threads = threads;
    }

    /** With as many of the threads as the heap has room for. */
    public static LocalExecutor fitting(Study study, int threads, Consumer<String> warnings) {
        int fitting =
                StudyLimits.pointsAtOnce(study, threads, Runtime.getRuntime().maxMemory());
        if (fitting < threads) {
            warnings.accept("the Java heap has room for " + fitting + " of the " + threads
                    + " threads; JAVA_OPTS=-Xmx… raises it");
        }
        return new LocalExecutor(fitting);
    }

    @Override
    public void execute(List<Job> jobs, Consumer<JobResult> results, BooleanSupplier stop) {
        int lanes = Math.min(threads, jobs.size());
        AtomicInteger next = new AtomicInteger();
        AtomicBoolean broken = new AtomicBoolean();
        BooleanSupplier stopped = () -> broken.get() || stop.getAsBoolean();
        Object delivery = new Object();
        Runnable lane = () -> {
            // With fewer jobs than threads, each simulation takes its share of the rest.
            JobRunner runner = new JobRunner(simulation -> simulation.threads(threads / lanes));
            int index;
            while (!stopped.getAsBoolean() && (index = next.getAndIncrement()) < jobs.size()) {
                JobResult result = runner.run(jobs.get(index), stopped);
                synchronized (delivery) {
                    // After a failure to save, the journal may end in half a record.
                    if (!broken.get()) {
                        deliver(result, results, broken);
                    }
                }
            }
        };
        CompletableFuture<?>[] running = new CompletableFuture<?>[lanes];
        for (int i = 0; i < lanes; i++) {
            String name = "sweep-" + i;
            running[i] = CompletableFuture.runAsync(lane, task -> new Thread(task, name).start())
                    .whenComplete((finished, failure) -> broken.compareAndSet(false, failure != null));
        }
        try {
            CompletableFuture.allOf(running).join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private static void deliver(JobResult result, Consumer<JobResult> results, AtomicBoolean broken) {
        try {
            results.accept(result);
        } catch (RuntimeException failure) {
            broken.set(true);
            throw failure;
        }
    }
}
