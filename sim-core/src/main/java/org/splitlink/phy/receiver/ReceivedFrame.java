package org.splitlink.phy.receiver;

import java.util.Map;
import java.util.Objects;
import org.splitlink.math.signal.BlockArray;

/**
 * What a UE made of one frame.
 *
 * @param decoded by stream, in the order of decoding. A stream without an assignment is left out
 * @param afterCancelling the input of the last decoder, valid until the receiver's next frame
 * @param failed by stream, for those that failed their CRC
 */
public record ReceivedFrame(
        Map<Integer, Decoded> decoded, BlockArray afterCancelling, Map<Integer, DecoderInput> failed) {
    /** Of a stream that had an assignment. */
    public Decoded of(int stream) {
        return Objects.requireNonNull(decoded.get(stream));
    }
}
