package org.splitlink.mac.adaptation;

/**
 * What a decoder was given of a transport block's weakest code block, in bits for each coded bit of one transmission.
 *
 * @param information in the LLRs, those of earlier attempts included; never below 0
 * @param needed for this decoder to succeed half of the time
 * @param deviation of {@code needed}, through the luck of the noise
 * @param marginDb the same margin as a change of SNR over white noise; NaN without information
 * @param byBlock in this transmission alone, over all code blocks. LLRs that are sure and wrong make it negative
 */
public record Carried(
        double codeRate, double information, double needed, double deviation, double marginDb, double[] byBlock) {
    public double margin() {
        return information - needed;
    }

    /** Whether the decoder would all but surely succeed. */
    public boolean suffices() {
        return margin() > 2 * deviation;
    }
}
