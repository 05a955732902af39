package org.splitlink.sweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Version;
import org.splitlink.sweep.cluster.Protocol.Accepted;
import org.splitlink.sweep.cluster.Protocol.Assigned;
import org.splitlink.sweep.cluster.Protocol.Claim;
import org.splitlink.sweep.cluster.Protocol.Deliver;
import org.splitlink.sweep.cluster.Protocol.Fetch;
import org.splitlink.sweep.cluster.Protocol.Hello;
import org.splitlink.sweep.cluster.Protocol.Idle;
import org.splitlink.sweep.cluster.Protocol.Reply;
import org.splitlink.sweep.cluster.Protocol.Request;
import org.splitlink.sweep.cluster.Protocol.Stranger;

/** The protocol without a network. A job's result is the job itself. */
class JobLedgerTest {
    private static final int SHARED_CHUNKS = 3;

    private final Queue<Integer> done = new ConcurrentLinkedQueue<>();
    private final List<String> news = new ArrayList<>();

    /** Starts with a part that all jobs share, as the imported files are. */
    static byte[] job(int number) {
        byte[] shared = new byte[SHARED_CHUNKS * Protocol.CHUNK_BYTES + 17];
        new Random(1).nextBytes(shared);
        return ByteBuffer.allocate(shared.length + 4).put(shared).putInt(number).array();
    }

    static int numberOf(byte[] job) {
        int number = ByteBuffer.wrap(job).getInt(job.length - 4);
        assertThat(Arrays.mismatch(job, job(number))).isEqualTo(-1);
        return number;
    }

    private JobLedger ledger(int jobs, String... workers) {
        JobLedger ledger = new JobLedger(jobs, JobLedgerTest::job, result -> done.add(numberOf(result)), news::add);
        for (String worker : workers) {
            ledger.admit(worker);
            assertThat(ledger.answer(worker, new Hello(Version.current(), 1))).isEqualTo(new Accepted());
        }
        return ledger;
    }

    @Test
    void aLostWorkersJobIsRedoneAndItsLateResultIsNotCounted() {
        JobLedger ledger = ledger(1, "a", "b");
        Deliver result = new Deliver(0, 0, 0, job(0), true);
        ledger.answer("a", new Claim(0));
        assertThat(ledger.answer("b", new Claim(0))).isEqualTo(new Idle());

        ledger.dismiss("a", "was lost");

        assertThat(ledger.answer("b", new Claim(0))).isInstanceOf(Assigned.class);
        assertThat(ledger.answer("a", result)).isEqualTo(new Stranger());
        assertThat(ledger.answer("a", new Hello(Version.current(), 1))).isEqualTo(new Stranger());
        assertThat(done).isEmpty();
        ledger.answer("b", result);
        ledger.answer("b", result);
        assertThat(done).containsExactly(0);
        assertThat(ledger.isComplete()).isTrue();
        assertThat(news).last().isEqualTo("Worker a was lost; its work in hand will be redone.");
    }

    @Test
    void aWorkerOfAnotherVersionGetsNoJob() {
        JobLedger ledger = ledger(1);
        ledger.admit("old");
        WorkerSession shift =
                new WorkerSession(request -> Optional.of(ledger.answer("old", new Hello("0.9", 1))), 1, () -> false);

        assertThatThrownBy(shift::begin).isInstanceOf(BadInputException.class).hasMessageContaining("one version");
        assertThat(ledger.answer("old", new Claim(0))).isEqualTo(new Stranger());
    }

    @Test
    void everyJobCountsOnceWhenMessagesAreLostOrComeAgainLate() {
        JobLedger ledger = ledger(40, "a");
        Random random = new Random(7);
        List<Request> past = new ArrayList<>();

        work(ledger, request -> {
            past.add(request);
            ledger.answer("a", past.get(random.nextInt(past.size())));
            if (random.nextInt(4) == 0) {
                return Optional.empty();
            }
            Reply reply = ledger.answer("a", request);
            return random.nextInt(4) == 0 ? Optional.empty() : Optional.of(reply);
        });

        assertThat(done)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, 40).boxed().toList());
    }

    @Test
    void whatJobsShareIsSentOnce() {
        JobLedger ledger = ledger(10, "a");
        List<Request> sent = new ArrayList<>();

        work(ledger, request -> {
            sent.add(request);
            return Optional.of(ledger.answer("a", request));
        });

        assertThat(sent).filteredOn(Fetch.class::isInstance).hasSize(SHARED_CHUNKS + 10);
    }

    @Test
    void aJobThatWasCutShortIsNotDelivered() {
        JobLedger ledger = ledger(1, "a");
        AtomicBoolean ctrlC = new AtomicBoolean();
        WorkerSession shift = new WorkerSession(
                request -> {
                    synchronized (ledger) {
                        return Optional.of(ledger.answer("a", request));
                    }
                },
                1,
                ctrlC::get);

        shift.work(
                () -> (job, stop) -> {
                    ctrlC.set(true);
                    return job;
                },
                () -> {});

        assertThat(shift.ending()).isEqualTo(WorkerSession.Ending.STOPPED);
        assertThat(done).isEmpty();
    }

    private static void work(JobLedger ledger, Function<Request, Optional<Reply>> network) {
        WorkerSession shift = new WorkerSession(
                request -> {
                    synchronized (ledger) {
                        if (ledger.isComplete()) {
                            ledger.close();
                        }
                        return network.apply(request);
                    }
                },
                3,
                () -> false);
        shift.work(() -> (job, stop) -> job, () -> {});
        assertThat(shift.ending()).isEqualTo(WorkerSession.Ending.FINISHED);
    }
}
