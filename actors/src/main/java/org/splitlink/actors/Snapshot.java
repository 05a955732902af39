package org.splitlink.actors;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import org.splitlink.storage.Stored;

/** The whole state of a run between two frames. Random streams are addressed by block, so they have none. */
public record Snapshot(long nextBlock, byte[] tally, byte[] observer, LinkState link) {

    /** What the base station and each user remember under HARQ or rate adaptation. Empty means nothing. */
    public record LinkState(byte[] baseStation, Map<String, byte[]> users) {
        static final LinkState EMPTY = new LinkState(new byte[0], Map.of());
    }

    public void write(DataOutput out) throws IOException {
        out.writeLong(nextBlock);
        Stored.writeBytes(tally, out);
        Stored.writeBytes(observer, out);
        Stored.writeBytes(link.baseStation(), out);
        Stored.writeMap(link.users(), out, Stored::writeBytes);
    }

    public static Snapshot read(DataInput in) throws IOException {
        return new Snapshot(
                in.readLong(),
                Stored.readBytes(in),
                Stored.readBytes(in),
                new LinkState(Stored.readBytes(in), Stored.readMap(in, Stored::readBytes)));
    }
}
