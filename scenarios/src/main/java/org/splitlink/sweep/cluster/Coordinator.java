package org.splitlink.sweep.cluster;

import akka.actor.typed.ActorSystem;
import akka.cluster.typed.Cluster;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitlink.sweep.Executor;
import org.splitlink.sweep.Job;
import org.splitlink.sweep.JobResult;
import org.splitlink.sweep.cluster.Protocol.Call;
import org.splitlink.sweep.cluster.Protocol.Event;
import org.splitlink.sweep.cluster.Protocol.Gone;
import org.splitlink.sweep.cluster.Protocol.Joined;

/** Runs a sweep's jobs on whatever workers join. It listens only while it has jobs, and computes nothing itself. */
public final class Coordinator implements Executor {
    private static final Duration FAREWELL = Duration.ofSeconds(4);

    private final Endpoint endpoint;
    private final @Nullable Credentials tls;
    private final Consumer<String> news;

    /** @param news takes a line for the user whenever a worker comes or goes */
    public Coordinator(Endpoint endpoint, @Nullable Credentials tls, Consumer<String> news) {
        endpoint.requireLoopbackOrTls("--listen", tls != null);
        this.endpoint = endpoint;
        this.tls = tls;
        this.news = news;
    }

    @Override
    public void execute(List<Job> jobs, Consumer<JobResult> results, BooleanSupplier stop) {
        if (!jobs.isEmpty()) {
            run(
                    new JobLedger(
                            jobs.size(),
                            job -> jobs.get(job).pack(),
                            bytes -> results.accept(JobResult.unpack(bytes)),
                            news),
                    stop);
        }
    }

    /** The ledger stays on the caller's thread, where a slow disk cannot hold up the cluster's heartbeats. */
    void run(JobLedger ledger, BooleanSupplier stop) {
        BlockingQueue<Event> events = new LinkedBlockingQueue<>();
        ActorSystem<Object> system = ClusterNode.start(Gateway.create(events::add), endpoint.resolve(), tls);
        try {
            news.accept("Waiting for workers: splitlink worker --join "
                    + ClusterNode.endpoint(Cluster.get(system).selfMember().uniqueAddress())
                    + (tls == null ? "" : " --tls FILE"));
            serve(events, ledger, () -> ledger.isComplete() || stop.getAsBoolean());
            ledger.close();
            long start = System.nanoTime();
            serve(events, ledger, () -> !ledger.hasWorkers() || System.nanoTime() - start > FAREWELL.toNanos());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            ClusterNode.stop(system);
        }
    }

    private static void serve(BlockingQueue<Event> events, JobLedger ledger, BooleanSupplier enough)
            throws InterruptedException {
        while (!enough.getAsBoolean()) {
            Event event = events.poll(100, TimeUnit.MILLISECONDS);
            if (event instanceof Call call) {
                call.replyTo().tell(ledger.answer(call.worker(), call.request()));
            } else if (event instanceof Joined joined) {
                ledger.admit(joined.worker());
            } else if (event instanceof Gone gone) {
                ledger.dismiss(gone.worker(), "was lost");
            }
        }
    }
}
