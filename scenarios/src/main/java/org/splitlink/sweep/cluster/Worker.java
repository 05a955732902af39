package org.splitlink.sweep.cluster;

import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.sweep.Job;
import org.splitlink.sweep.JobRunner;
import org.splitlink.sweep.cluster.WorkerSession.Ending;

/**
 * Computes for a sweep until it ends. After losing touch it joins again as a new member, also when the sweep itself
 * was killed and resumed.
 *
 * @param bind where the other members reach this one; by default any port of the address that leads to the sweep
 * @param patience how long to try when no sweep answers
 * @param news takes a line for the user
 */
public record Worker(
        Endpoint join,
        @Nullable Endpoint bind,
        @Nullable Credentials tls,
        int threads,
        Duration patience,
        Consumer<String> news) {

    public Worker {
        join.requireLoopbackOrTls("--join", tls != null);
        if (bind != null) {
            bind.requireLoopbackOrTls("--bind", tls != null);
        }
        if (join.port() == 0) {
            throw new BadInputException("--join is " + join + ", but needs the port that the sweep has printed");
        }
    }

    public void run(BooleanSupplier stop) {
        run(
                () -> {
                    JobRunner runner = new JobRunner();
                    return (job, stopped) ->
                            runner.run(Job.unpack(job), stopped).pack();
                },
                stop);
    }

    void run(Supplier<WorkerSession.Computer> computers, BooleanSupplier stop) {
        InetSocketAddress coordinator = join.resolve();
        AtomicLong jobs = new AtomicLong();
        long lastContact = System.nanoTime();
        Ending ending = Ending.LOST;
        boolean announced = false;
        while (ending == Ending.LOST && !stop.getAsBoolean()) {
            Optional<InetAddress> route = Probe.reach(coordinator, tls);
            if (route.isPresent()) {
                InetSocketAddress own = bind == null ? new InetSocketAddress(route.get(), 0) : bind.resolve();
                try (Connection connection = new Connection(own, Endpoint.of(coordinator), tls)) {
                    WorkerSession session = new WorkerSession(connection::call, threads, stop);
                    if (session.begin()) {
                        news.accept("Joined the sweep at " + join + ".");
                        session.work(computers, jobs::incrementAndGet);
                        lastContact = System.nanoTime();
                        announced = false;
                    }
                    ending = session.ending();
                }
            }
            if (ending == Ending.LOST) {
                requirePatience(lastContact, route.isPresent());
                if (!announced) {
                    news.accept(
                            "Not in touch with a sweep at " + join + "; trying for " + patience.toSeconds() + " s.");
                    announced = true;
                }
                WorkerSession.pause();
            }
        }
        news.accept((ending == Ending.FINISHED ? "The sweep has ended." : "Left the sweep.") + " Jobs done here: "
                + jobs + ".");
    }

    private void requirePatience(long lastContact, boolean portOpen) {
        if (System.nanoTime() - lastContact >= patience.toNanos()) {
            String message = "no sweep has answered at " + join + " for " + patience.toSeconds() + " s"
                    + (portOpen
                            ? "; the port is open, so check that the sweep can reach this machine too (--bind)"
                            : "");
            throw new UncheckedIOException(message, new ConnectException());
        }
    }
}
