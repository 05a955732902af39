package org.splitlink.mac.adaptation;

import org.splitlink.phy.coding.BaseGraph;
import org.splitlink.phy.coding.LdpcCode;
import org.splitlink.phy.modulation.Modulation;

/**
 * The information for each received bit of its circular buffer at which a code block decodes half of the time. The
 * constants are a fit to this decoder, which {@code CodeThresholdFit} among the tests makes again.
 *
 * @param deviation of that threshold from one code block to the next, through the luck of the noise
 */
record CodeThreshold(double information, double deviation) {
    private static final double[] GAP_WEIGHTS = {0.0289, 0.0388, 0.578, -0.00715, 0.0116, 4.23};
    private static final double DEVIATION_WEIGHT = 1.62;

    // Where a plateau is longest, how far to each side it reaches, and the understatement that hides it.
    private static final double PLATEAU_RATE_OF_QAM16 = 0.42;
    private static final double PLATEAU_RATE_OF_DENSER_QAM = 0.3;
    private static final double PLATEAU_REACH = 0.2;
    private static final double PLATEAU_UNDERSTATEMENT = 0.1;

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
            plateau(code, modulation, rate, understatement),
            stalling(understatement, rate)
        };
    }

    /**
     * Base graph 1 needs more information where its systematic bits about fill QAM's strongest bits, and its parity gets
     * the weak ones. LLRs that understate much stall the decoder anyway, so the two costs do not add up.
     */
    private static double plateau(LdpcCode code, Modulation modulation, double rate, double understatement) {
        if (code.graph() != BaseGraph.ONE || modulation == Modulation.QPSK) {
            return 0;
        }
        double worstRate = modulation == Modulation.QAM16 ? PLATEAU_RATE_OF_QAM16 : PLATEAU_RATE_OF_DENSER_QAM;
        return Math.max(0, 1 - Math.abs(rate - worstRate) / PLATEAU_REACH)
                * Math.max(0, 1 - Math.max(0, understatement) / PLATEAU_UNDERSTATEMENT);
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
