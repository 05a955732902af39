package org.splitlink.phy.receiver;

import org.splitlink.phy.coding.Bits;

/**
 * The fate of one transport block at one UE.
 *
 * @param payload the decoder's best guess, also when the CRC failed
 * @param iterations of the LDPC decoder, summed over the code blocks
 */
public record Decoded(boolean passedCrc, Bits payload, int codeBlocks, int failedCodeBlocks, int iterations) {}
