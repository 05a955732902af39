package org.splitlink.mac.adaptation;

import org.splitlink.phy.coding.LdpcCode;
import org.splitlink.phy.modulation.Modulation;

/**
 * The information for each received bit of its circular buffer at which a code block decodes half of the time. The
 * constants are a fit to this decoder, which {@code CodeThresholdFit} among the tests makes again.
 *
 * @param deviation of that threshold from one code block to the next, through the luck of the noise
 */
record CodeThreshold(double information, double deviation) {
    private static final double[] GAP_WEIGHTS = {0.0330, 0.0346, 0.488, -0.00611, 4.16};
    private static final double DEVIATION_WEIGHT = 1.65;

    /** @param understatement see {@link BitInformation} */
    static CodeThreshold of(LdpcCode code, Modulation modulation, double receivedBits, double understatement) {
        double[] terms = gapTerms(code, modulation, receivedBits, understatement);
        double information = rate(code, receivedBits);
        for (int term = 0; term < terms.length; term++) {
            information += GAP_WEIGHTS[term] * terms[term];
        }
        return new CodeThreshold(information, DEVIATION_WEIGHT * deviationTerm(code, receivedBits));
    }

    /** What LLRs that understate their information cost: belief propagation stalls on them. */
    static double costOf(double understatement, double rate) {
        return GAP_WEIGHTS[GAP_WEIGHTS.length - 1] * stalling(understatement, rate);
    }

    /** The gap from the code rate up to the threshold is a weighted sum of these. */
    static double[] gapTerms(LdpcCode code, Modulation modulation, double receivedBits, double understatement) {
        double rate = rate(code, receivedBits);
        double shape = Math.sqrt(rate * (1 - rate));
        return new double[] {
            shape,
            shape * rate,
            shape / Math.sqrt(code.infoBits()),
            shape * (modulation.bitsPerAxis() - 1),
            stalling(understatement, rate)
        };
    }

    static double deviationTerm(LdpcCode code, double receivedBits) {
        double rate = rate(code, receivedBits);
        return Math.sqrt(rate * (1 - rate) / receivedBits);
    }

    private static double stalling(double understatement, double rate) {
        return understatement > 0 ? understatement * understatement * (1 - rate) * (1 - rate) : 0;
    }

    private static double rate(LdpcCode code, double receivedBits) {
        return Math.min(code.infoBits() / receivedBits, 0.99);
    }
}
