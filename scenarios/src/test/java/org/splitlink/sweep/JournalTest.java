package org.splitlink.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.config.study.Effort;
import org.splitlink.config.study.Studies;
import org.splitlink.config.study.Study;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Version;

class JournalTest {
    @TempDir
    Path folder;

    private Study study;
    private Path file;
    private byte[] whole;
    private List<Outcome> outcomes;

    @BeforeEach
    void sweepOnce() throws IOException {
        study = Studies.read(folder, Studies.SMALL, "vary.array.antennas=[2, 3, 4]");
        outcomes = finish(folder);
        file = folder.resolve(Journal.FILE_NAME);
        whole = Files.readAllBytes(file);
    }

    /** A crash leaves some first part of the file, since the journal starts whole and then only grows. */
    @Test
    void aSweepCutOffAtTenMomentsEndsLikeOneThatWasNot() throws IOException {
        JournalWriter.write(folder, Journal.read(folder).manifest(), new Outcomes());
        int start = (int) Files.size(file);
        List<Integer> known = new ArrayList<>();
        for (int moment = 0; moment < 10; moment++) {
            Files.write(file, Arrays.copyOf(whole, start + (whole.length - start) * moment / 10 + moment));
            known.add(Journal.read(folder).outcomes().all().size());

            assertThat(finish(folder)).isEqualTo(outcomes);
            assertThat(Journal.read(folder).lostBytes()).isZero();
            assertThat(Journal.read(folder).outcomes().all()).containsExactlyElementsOf(outcomes);
        }
        assertThat(known).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void damageIsRefusedOrSkippedButNeverBelieved() throws IOException {
        SplittableRandom random = new SplittableRandom(9);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            byte[] damaged = whole.clone();
            int at = random.nextInt(whole.length);
            if (trial % 2 == 0) {
                damaged[at] ^= (byte) (1 << random.nextInt(8));
            } else {
                for (int i = at; i < Math.min(whole.length, at + 100); i++) {
                    damaged[i] = (byte) (trial % 4 == 1 ? 0 : random.nextInt());
                }
            }
            Files.write(file, damaged);
            try {
                Journal journal = Journal.read(folder);
                assertThat(new HashSet<>(outcomes)
                                .containsAll(journal.outcomes().all()))
                        .isTrue();
                assertThat(outcomes.size() - journal.outcomes().all().size())
                        .as("one or two jobs lost")
                        .isIn(6, 12);
                assertThat(journal.warnings(folder, Version.current()))
                        .singleElement()
                        .asString()
                        .contains("damaged");
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage())
                        .contains(Journal.FILE_NAME, "damaged")
                        .doesNotContain("\n");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 200);
    }

    @Test
    void nonsenseWithSoundChecksumsIsRefusedOrSkipped() throws IOException {
        SplittableRandom random = new SplittableRandom(10);
        byte[] head = Arrays.copyOf(whole, Journal.SIGNATURE.length + Integer.BYTES);
        byte[][] sound = {Journal.read(folder).manifest().pack(), new JobResult(outcomes.subList(0, 1)).pack()};
        for (int trial = 0; trial < 400; trial++) {
            byte[][] records = {sound[0].clone(), sound[1].clone()};
            records[trial % 2][random.nextInt(records[trial % 2].length)] = (byte) random.nextInt();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Stream.of(head, Records.frame(records[0]), Records.frame(records[1]))
                    .forEach(bytes::writeBytes);
            Files.write(file, bytes.toByteArray());
            try {
                assertThat(Journal.read(folder).outcomes().all())
                        .allMatch(outcome -> outcome.point() >= 0 && outcome.point() < 18);
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining("damaged");
            }
        }
    }

    @Test
    void aLaterFormatIsNamed() throws IOException {
        whole[Journal.SIGNATURE.length + Integer.BYTES - 1] = 3;
        Files.write(file, whole);

        assertThatThrownBy(() -> Journal.read(folder)).hasMessageContaining("has format 3");
    }

    @Test
    void aStoppedSweepKeepsWhatItHasAndDoesOnlyTheRestLater() throws IOException {
        Files.delete(file);
        Sweep stopped = Sweep.open(folder, study, Shard.WHOLE, warning -> {});
        AtomicLong checks = new AtomicLong();
        stopped.run(new LocalExecutor(1), done -> {}, () -> checks.incrementAndGet() > 25);
        assertThat(stopped.rowsDone()).isBetween(1L, stopped.rows() - 1);

        Sweep resumed = Sweep.open(folder, study, Shard.WHOLE, warning -> {});
        List<Job> asked = new ArrayList<>();
        resumed.run(
                (jobs, results, stop) -> {
                    asked.addAll(jobs);
                    new LocalExecutor(2).execute(jobs, results, stop);
                },
                done -> {},
                () -> false);

        assertThat(asked.stream().mapToLong(job -> job.points().size()).sum())
                .isEqualTo(stopped.rows() - stopped.rowsDone());
        assertThat(resumed.outcomes().all()).containsExactlyElementsOf(outcomes);
    }

    @Test
    void aFailureToSaveEndsTheWork() {
        List<Job> jobs = Collections.nCopies(
                1000, new Job(study.base(), Effort.BOUNDS, 0, study.batches().get(0)));
        AtomicLong delivered = new AtomicLong();
        UncheckedIOException full = new UncheckedIOException(new IOException("No space left on device"));
        Consumer<JobResult> fullOnce = result -> {
            if (delivered.incrementAndGet() == 3) {
                throw full;
            }
        };

        assertThatThrownBy(() -> new LocalExecutor(2).execute(jobs, fullOnce, () -> false))
                .isSameAs(full);
        assertThat(delivered.get()).isEqualTo(3);
    }

    private List<Outcome> finish(Path in) {
        Sweep sweep = Sweep.open(in, study, Shard.WHOLE, warning -> {});
        sweep.run(new LocalExecutor(1), done -> {}, () -> false);
        return List.copyOf(sweep.outcomes().all());
    }
}
