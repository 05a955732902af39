package org.splitlink.mac;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Names a transport block.
 *
 * @param stream the user's name for a private stream, and {@link #COMMON} for the common one
 * @param firstBlock where its first transmission began
 */
public record TransportBlockId(String stream, long firstBlock) {
    /** No user has the empty name. */
    public static final String COMMON = "";

    public boolean common() {
        return stream.equals(COMMON);
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(stream);
        out.writeLong(firstBlock);
    }

    static TransportBlockId read(DataInput in) throws IOException {
        return new TransportBlockId(in.readUTF(), in.readLong());
    }
}
