package org.splitlink.mac;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.phy.modulation.Grant;

/**
 * The error-free control information that one user gets with a frame.
 *
 * @param notices of the streams that it decodes and that carry a block, in the order of decoding
 * @param oldestOpenBlock transport blocks that began before it will not be sent again
 */
public record Control(List<Notice> notices, long oldestOpenBlock) {

    /**
     * How a stream is coded in this frame, and which of its bits, if any, are this user's.
     *
     * @param stream its index in the frame's layout
     */
    public record Notice(
            int stream,
            TransportBlockId id,
            Grant grant,
            @Nullable Part part,
            boolean last) {}

    /** Whether the user has bits in a stream, or in one that it decodes after cancelling that. */
    boolean needs(int stream) {
        boolean reached = false;
        for (Notice notice : notices) {
            reached |= notice.stream == stream;
            if (reached && notice.part != null) {
                return true;
            }
        }
        return false;
    }
}
