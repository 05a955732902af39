package org.splitlink.mac;

import java.util.List;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.modulation.Grant;

/**
 * One transmission of a transport block.
 *
 * @param parts of the users who still own the stream
 * @param last whether the block will not be sent again, whatever happens
 */
public record Dispatch(TransportBlockId id, Grant grant, Bits payload, List<Part> parts, boolean last) {
    public boolean first() {
        return grant.attempt() == 0;
    }

    /** What a user is told about it, which is everything but the payload. */
    Control.Notice noticeFor(String user, int stream) {
        Part own = null;
        for (Part part : parts) {
            if (part.user().equals(user)) {
                own = part;
            }
        }
        return new Control.Notice(stream, id, grant, own, last);
    }
}
