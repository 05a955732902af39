package org.splitlink.sweep;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.cbor.Cbor;
import org.splitlink.measure.results.Verdict;
import org.splitlink.store.format1.Format1Outcome;
import org.splitlink.sweep.Outcome.Done;
import org.splitlink.sweep.Outcome.Failed;

/** The outcomes of a job's points: all of them, unless the job was stopped. Journals store the packed form. */
public record JobResult(List<Outcome> outcomes) {
    private record Packed(List<Entry> outcomes) {}

    private record Entry(@Nullable Done done, @Nullable Failed failed) {
        Outcome outcome() {
            Outcome outcome = done != null ? done : failed;
            if (outcome == null) {
                throw new IllegalArgumentException("an entry without an outcome");
            }
            return outcome;
        }
    }

    public JobResult {
        outcomes = List.copyOf(outcomes);
    }

    public byte[] pack() {
        return Cbor.bytes(new Packed(outcomes.stream()
                .map(outcome ->
                        outcome instanceof Done done ? new Entry(done, null) : new Entry(null, (Failed) outcome))
                .toList()));
    }

    /** Throws an {@link IllegalArgumentException} if the bytes are not a packed result. */
    public static JobResult unpack(byte[] bytes) {
        try {
            return new JobResult(Cbor.read(bytes, Packed.class).outcomes.stream()
                    .map(Entry::outcome)
                    .toList());
        } catch (IOException | RuntimeException damaged) {
            throw new IllegalArgumentException("damaged sweep data", damaged);
        }
    }

    /** The same for a record of a journal of format 1. */
    static JobResult unpackFormat1(byte[] bytes) {
        return new JobResult(
                Format1Outcome.readAll(bytes).stream().map(JobResult::migrate).toList());
    }

    private static Outcome migrate(Format1Outcome old) {
        if (old.failure() != null) {
            return new Failed(old.point(), old.drop(), old.seed(), old.failure());
        }
        return new Done(
                old.point(),
                old.drop(),
                old.seed(),
                new FigureRows(List.of(List.of()), Format1Outcome.TOTAL_FIGURES, old.total()),
                new FigureRows(
                        old.users().stream().map(List::of).toList(), Format1Outcome.USER_FIGURES, old.userFigures()),
                FigureRows.NONE,
                old.verdict().isEmpty() ? null : Verdict.valueOf(old.verdict()),
                old.fingerprint().isEmpty() ? null : old.fingerprint());
    }
}
