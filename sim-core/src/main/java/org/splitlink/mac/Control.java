package org.splitlink.mac;

import org.jspecify.annotations.Nullable;
import org.splitlink.phy.modulation.Grant;

/**
 * The error-free control information that one user gets with a frame.
 *
 * @param oldestOpenBlock transport blocks that began before it will not be sent again
 */
public record Control(@Nullable Notice common, @Nullable Notice own, long oldestOpenBlock) {

    /** How a stream is coded in this frame, and which of its bits, if any, are this user's. */
    public record Notice(
            TransportBlockId id, Grant grant, @Nullable Part part, boolean last) {}
}
