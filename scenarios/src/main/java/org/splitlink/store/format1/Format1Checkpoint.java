package org.splitlink.store.format1;

import java.io.DataInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.actors.engine.Snapshot;
import org.splitlink.formats.cbor.Cbor;
import org.splitlink.measure.tally.RunTally;
import org.splitlink.traces.format.BlockRange;

/** What follows the signature and the format in a checkpoint of format 1. */
public record Format1Checkpoint(
        String version,
        String job,
        String scenarioJson,
        @Nullable Traced trace,
        long tracePosition,
        @Nullable Snapshot snapshot) {
    public record Traced(boolean full, BlockRange blocks, List<String> actors) {}

    public static Format1Checkpoint read(DataInput in) throws IOException {
        return new Format1Checkpoint(
                in.readUTF(),
                new String(Format1Fields.readBytes(in), StandardCharsets.UTF_8),
                new String(Format1Fields.readBytes(in), StandardCharsets.UTF_8),
                Format1Fields.readOptional(in, Format1Checkpoint::traced),
                in.readLong(),
                Format1Fields.readOptional(in, Format1Checkpoint::snapshot));
    }

    private static Traced traced(DataInput in) throws IOException {
        return new Traced(
                in.readBoolean(),
                new BlockRange(in.readLong(), in.readLong()),
                Format1Fields.readList(in, DataInput::readUTF));
    }

    private static Snapshot snapshot(DataInput in) throws IOException {
        long nextBlock = in.readLong();

        in.readInt(); // the length of the tally
        RunTally.State tally = Format1Tally.read(in);

        // Only a validation stored an observer.
        byte[] observer = in.readInt() == 0 ? new byte[0] : Cbor.bytes(Format1Validation.read(in));

        Snapshot.LinkState link = new Snapshot.LinkState(
                Format1Link.scheduler(Format1Fields.readBytes(in)),
                Format1Fields.readMap(in, from -> Format1Link.combiner(Format1Fields.readBytes(from))));

        return new Snapshot(nextBlock, tally, observer, link);
    }
}
