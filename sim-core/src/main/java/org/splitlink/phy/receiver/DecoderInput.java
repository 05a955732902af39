package org.splitlink.phy.receiver;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.phy.coding.SoftBuffer;

/**
 * What a decode that failed had to work with.
 *
 * @param samples after SIC, valid until the receiver's next frame
 * @param earlier what the user held of earlier attempts
 */
public record DecoderInput(
        BlockArray samples, GainPrior prior, @Nullable SoftBuffer earlier) {}
