package org.splitlink.phy.receiver;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.signal.BlockArray;

/**
 * What a UE made of one frame. A stream without an assignment is null.
 *
 * @param afterCancelling the input of the private decoder, valid until the receiver's next frame
 */
public record ReceivedFrame(
        @Nullable Decoded common, @Nullable Decoded own, BlockArray afterCancelling) {}
