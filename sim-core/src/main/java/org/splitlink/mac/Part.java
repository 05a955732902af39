package org.splitlink.mac;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.splitlink.phy.coding.Bits;

/** The bits of a transport block that belong to one user. */
public record Part(TransportBlockId block, String user, int offset, int bits) {
    Bits of(Bits payload) {
        return payload.slice(offset, bits);
    }

    void write(DataOutput out) throws IOException {
        block.write(out);
        out.writeUTF(user);
        out.writeInt(offset);
        out.writeInt(bits);
    }

    static Part read(DataInput in) throws IOException {
        return new Part(TransportBlockId.read(in), in.readUTF(), in.readInt(), in.readInt());
    }
}
