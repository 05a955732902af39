package org.splitlink.sweep.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Version;
import org.splitlink.sweep.cluster.Protocol.Accepted;
import org.splitlink.sweep.cluster.Protocol.Assigned;
import org.splitlink.sweep.cluster.Protocol.Bytes;
import org.splitlink.sweep.cluster.Protocol.Claim;
import org.splitlink.sweep.cluster.Protocol.Deliver;
import org.splitlink.sweep.cluster.Protocol.Fetch;
import org.splitlink.sweep.cluster.Protocol.Finished;
import org.splitlink.sweep.cluster.Protocol.Hello;
import org.splitlink.sweep.cluster.Protocol.OtherVersion;
import org.splitlink.sweep.cluster.Protocol.Reply;
import org.splitlink.sweep.cluster.Protocol.Request;
import org.splitlink.sweep.cluster.Protocol.Stranger;

/** A worker's time with one coordinator: its threads claim, fetch, compute and deliver until it ends. */
final class WorkerSession {
    private static final Duration PAUSE = Duration.ofMillis(250);

    /** Longer than the coordinator waits for a worker, since giving up here throws work away. */
    private static final Duration SILENCE = Duration.ofSeconds(20);

    enum Ending {
        FINISHED,
        STOPPED,
        LOST
    }

    /** Turns a packed job into its packed result. What it returns after {@code stop} turned true is thrown away. */
    interface Computer {
        byte[] compute(byte[] job, BooleanSupplier stop);
    }

    private final Function<Request, Optional<Reply>> coordinator;
    private final int threads;
    private final BooleanSupplier stop;
    private final CompletableFuture<Ending> ending = new CompletableFuture<>();
    private final Object fetching = new Object();
    private List<PackedJob.Chunk> latest = List.of();

    WorkerSession(Function<Request, Optional<Reply>> coordinator, int threads, BooleanSupplier stop) {
        this.coordinator = coordinator;
        this.threads = threads;
        this.stop = stop;
    }

    /** Says hello until the coordinator lets this worker in. False if the session ended first. */
    boolean begin() {
        long start = System.nanoTime();
        while (!isOver() && System.nanoTime() - start < SILENCE.toNanos()) {
            Reply reply = hello();
            if (reply instanceof Accepted) {
                return true;
            } else if (reply instanceof Finished) {
                ending.complete(Ending.FINISHED);
            } else if (reply instanceof OtherVersion other) {
                throw new BadInputException("the sweep runs splitlink " + other.version() + " and this worker "
                        + Version.current() + ", but their results would not be comparable; use one version");
            }
            pause();
        }
        ending.complete(Ending.LOST);
        return false;
    }

    /** Keeps in touch while the lanes compute, so that the end of the sweep is noticed in the middle of a long job. */
    void work(Supplier<Computer> computers, Runnable delivered) {
        List<CompletableFuture<Void>> lanes = IntStream.range(0, threads)
                .mapToObj(lane -> CompletableFuture.runAsync(
                                () -> runLane(lane, computers.get(), delivered),
                                task -> new Thread(task, "worker-" + lane).start())
                        .exceptionally(failure -> {
                            ending.completeExceptionally(failure);
                            return null;
                        }))
                .toList();
        long heard = System.nanoTime();
        while (!isOver()) {
            Reply reply = hello();
            if (reply != null) {
                heard = System.nanoTime();
                endIfTold(reply);
            } else if (System.nanoTime() - heard > SILENCE.toNanos()) {
                ending.complete(Ending.LOST);
            }
            pause();
        }
        lanes.forEach(CompletableFuture::join);
    }

    /** Throws what a lane has thrown. */
    Ending ending() {
        return ending.join();
    }

    private void runLane(int lane, Computer computer, Runnable delivered) {
        while (!isOver()) {
            if (!(insist(new Claim(lane)) instanceof Assigned assigned)) {
                pause();
                continue;
            }
            PackedJob job = fetch(lane, assigned.chunks());
            if (job != null && deliver(lane, assigned.job(), computer.compute(job.join(), this::isOver))) {
                delivered.run();
            }
        }
    }

    /** One lane at a time, so that a large file crosses the network once for all of them. */
    private @Nullable PackedJob fetch(int lane, List<Long> numbers) {
        synchronized (fetching) {
            List<PackedJob.Chunk> chunks = new ArrayList<>();
            for (int index = 0; index < numbers.size(); index++) {
                if (index < latest.size() && latest.get(index).number() == numbers.get(index)) {
                    chunks.add(latest.get(index));
                } else if (insist(new Fetch(lane, index)) instanceof Bytes chunk) {
                    chunks.add(new PackedJob.Chunk(numbers.get(index), chunk.bytes()));
                } else {
                    return null;
                }
            }
            latest = chunks;
            return new PackedJob(chunks);
        }
    }

    private boolean deliver(int lane, int job, byte[] result) {
        int offset = 0;
        for (byte[] piece : PackedJob.split(result)) {
            boolean last = offset + piece.length == result.length;
            if (!(insist(new Deliver(lane, job, offset, piece, last)) instanceof Accepted)) {
                return false;
            }
            offset += piece.length;
        }
        return true;
    }

    /** Repeats a request until it is answered. Once the session is over it sends nothing, and gives null. */
    private @Nullable Reply insist(Request request) {
        while (!isOver()) {
            Optional<Reply> reply = coordinator.apply(request);
            if (reply.isPresent()) {
                endIfTold(reply.get());
                return reply.get();
            }
        }
        return null;
    }

    private @Nullable Reply hello() {
        return coordinator.apply(new Hello(Version.current(), threads)).orElse(null);
    }

    private void endIfTold(Reply reply) {
        if (reply instanceof Finished) {
            ending.complete(Ending.FINISHED);
        } else if (reply instanceof Stranger) {
            ending.complete(Ending.LOST);
        }
    }

    private boolean isOver() {
        if (stop.getAsBoolean()) {
            ending.complete(Ending.STOPPED);
        }
        return ending.isDone();
    }

    static void pause() {
        LockSupport.parkNanos(PAUSE.toNanos());
    }
}
