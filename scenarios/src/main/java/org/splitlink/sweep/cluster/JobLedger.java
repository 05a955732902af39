package org.splitlink.sweep.cluster;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Version;
import org.splitlink.sweep.cluster.Protocol.Accepted;
import org.splitlink.sweep.cluster.Protocol.Assigned;
import org.splitlink.sweep.cluster.Protocol.Bytes;
import org.splitlink.sweep.cluster.Protocol.Claim;
import org.splitlink.sweep.cluster.Protocol.Deliver;
import org.splitlink.sweep.cluster.Protocol.Fetch;
import org.splitlink.sweep.cluster.Protocol.Finished;
import org.splitlink.sweep.cluster.Protocol.Goodbye;
import org.splitlink.sweep.cluster.Protocol.Hello;
import org.splitlink.sweep.cluster.Protocol.Idle;
import org.splitlink.sweep.cluster.Protocol.OtherVersion;
import org.splitlink.sweep.cluster.Protocol.Reply;
import org.splitlink.sweep.cluster.Protocol.Request;
import org.splitlink.sweep.cluster.Protocol.Stranger;

/**
 * Who has which job. At any moment a job is waiting, or leased to one thread of one worker, or done. Only the holder
 * of the lease can deliver, so no job counts twice.
 *
 * <p>Akka's work pulling is not used, since it may deliver a job twice and does not share a large file among jobs.
 */
final class JobLedger {
    private record Lease(int job, PackedJob packed, ByteArrayOutputStream result) {}

    private final IntFunction<byte[]> jobs;
    private final Consumer<byte[]> results;
    private final Consumer<String> news;
    private final PackedJob.Cutter cutter = new PackedJob.Cutter();
    private final Deque<Integer> waiting = new ArrayDeque<>();
    private final Set<String> members = new HashSet<>();

    /** By worker and lane, for the members that have said hello. */
    private final Map<String, Map<Integer, Lease>> leases = new HashMap<>();

    private int unfinished;
    private boolean closed;

    JobLedger(int count, IntFunction<byte[]> jobs, Consumer<byte[]> results, Consumer<String> news) {
        this.jobs = jobs;
        this.results = results;
        this.news = news;
        IntStream.range(0, count).forEach(waiting::add);
        unfinished = count;
    }

    boolean isComplete() {
        return unfinished == 0;
    }

    /** From now on every worker hears that the sweep has ended. */
    void close() {
        closed = true;
    }

    boolean hasWorkers() {
        return !leases.isEmpty();
    }

    void admit(String worker) {
        members.add(worker);
    }

    /** Takes the worker's jobs back, to be handed out next. */
    void dismiss(String worker, String how) {
        members.remove(worker);
        Map<Integer, Lease> held = leases.remove(worker);
        if (held != null && !closed) {
            held.values().forEach(lease -> waiting.addFirst(lease.job()));
            news.accept("Worker " + worker + " " + how + (held.isEmpty() ? "" : "; its work in hand will be redone")
                    + (hasWorkers() ? "." : ". Waiting for workers."));
        }
    }

    Reply answer(String worker, Request request) {
        if (request instanceof Goodbye) {
            dismiss(worker, "left");
            return new Accepted();
        }
        if (closed) {
            return new Finished();
        }
        if (request instanceof Hello hello && members.contains(worker)) {
            return greet(worker, hello);
        }
        Map<Integer, Lease> held = leases.get(worker);
        if (held == null) {
            return new Stranger();
        }
        if (request instanceof Claim claim) {
            return assign(held, claim.lane());
        }
        return request instanceof Fetch fetch
                ? send(held.get(fetch.lane()), fetch.chunk())
                : receive(held, (Deliver) request);
    }

    private Reply greet(String worker, Hello hello) {
        if (!Version.current().equals(hello.version())) {
            return new OtherVersion(Version.current());
        }
        if (leases.putIfAbsent(worker, new TreeMap<>()) == null) {
            news.accept("Worker " + worker + " joined with " + hello.threads()
                    + (hello.threads() == 1 ? " thread." : " threads."));
        }
        return new Accepted();
    }

    private Reply assign(Map<Integer, Lease> held, int lane) {
        Lease lease = held.get(lane);
        if (lease == null) {
            if (waiting.isEmpty()) {
                return new Idle();
            }
            int job = waiting.remove();
            lease = new Lease(job, cutter.cut(jobs.apply(job)), new ByteArrayOutputStream());
            held.put(lane, lease);
        }
        return new Assigned(
                lease.job(),
                lease.packed().chunks().stream().map(PackedJob.Chunk::number).toList());
    }

    private static Reply send(@Nullable Lease lease, int chunk) {
        boolean known =
                lease != null && 0 <= chunk && chunk < lease.packed().chunks().size();
        return lease != null && known
                ? new Bytes(lease.packed().chunks().get(chunk).bytes())
                : new Stranger();
    }

    /** A chunk that has come before is acknowledged again, and changes nothing. */
    private Reply receive(Map<Integer, Lease> held, Deliver chunk) {
        Lease lease = held.get(chunk.lane());
        if (lease != null && lease.job() == chunk.job() && lease.result().size() == chunk.offset()) {
            lease.result().writeBytes(chunk.bytes());
            if (chunk.last()) {
                held.remove(chunk.lane());
                unfinished--;
                results.accept(lease.result().toByteArray());
            }
        }
        return new Accepted();
    }
}
