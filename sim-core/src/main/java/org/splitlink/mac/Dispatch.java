package org.splitlink.mac;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.modulation.Grant;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.storage.Stored;

/**
 * One transmission of a transport block.
 *
 * @param parts of the users who are still present
 * @param last whether the block will not be sent again, whatever happens
 */
public record Dispatch(TransportBlockId id, Grant grant, Bits payload, List<Part> parts, boolean last) {
    public boolean first() {
        return grant.attempt() == 0;
    }

    /** What a user is told about it, which is everything but the payload. */
    Control.Notice noticeFor(String user) {
        Part own = null;
        for (Part part : parts) {
            if (part.user().equals(user)) {
                own = part;
            }
        }
        return new Control.Notice(id, grant, own, last);
    }

    void write(DataOutput out) throws IOException {
        id.write(out);
        grant.mcs().write(out);
        out.writeInt(grant.attempt());
        out.writeInt(grant.scramblingId());
        payload.write(out);
        Stored.writeList(parts, out, Part::write);
        out.writeBoolean(last);
    }

    static Dispatch read(DataInput in) throws IOException {
        return new Dispatch(
                TransportBlockId.read(in),
                new Grant(Mcs.read(in), in.readInt(), in.readInt()),
                Bits.read(in),
                Stored.readList(in, Part::read),
                in.readBoolean());
    }
}
