package org.splitlink.mac.adaptation;

import org.splitlink.phy.coding.LdpcCode;

/**
 * The information for each received bit of its circular buffer at which a code block decodes half of the time.
 *
 * @param deviation of that threshold from one code block to the next, through the luck of the noise
 */
record CodeThreshold(double information, double deviation) {
    /** A fit to this decoder's waterfalls over white noise, from 40 to 8448 bits and from rate 0.2 to 0.92. */
    static CodeThreshold of(LdpcCode code, double receivedBits) {
        double rate = Math.min(code.infoBits() / receivedBits, 0.99);
        double shape = Math.sqrt(rate * (1 - rate));
        double gap = shape * (0.043 + 0.013 * rate + 0.55 / Math.sqrt(code.infoBits()));
        return new CodeThreshold(rate + gap, 1.9 * shape / Math.sqrt(receivedBits));
    }
}
