package org.splitlink.phy.receiver;

import org.jspecify.annotations.Nullable;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.coding.SoftBuffer;
import org.splitlink.phy.modulation.Grant;

/**
 * One stream's transport block in a frame.
 *
 * @param soft under HARQ, the earlier attempts, into which this one is combined
 * @param known the payload, if this UE decoded it in an earlier attempt; it is then not decoded again
 */
public record Assignment(
        Grant grant, @Nullable SoftBuffer soft, @Nullable Bits known) {}
