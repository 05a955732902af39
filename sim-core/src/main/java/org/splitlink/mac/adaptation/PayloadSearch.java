package org.splitlink.mac.adaptation;

import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.splitlink.phy.coding.BaseGraph;
import org.splitlink.phy.coding.Segmentation;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.phy.modulation.Modulation;

/** Finds the payload that one modulation is expected to deliver most of. */
record PayloadSearch(Modulation modulation, List<Decoder> decoders, int blocks, int symbols, double offsetDb) {
    /**
     * A user that must decode the stream.
     *
     * @param predictors one for each of its estimators
     * @param highestBler not to be passed, even where a bolder rate would deliver more
     * @param bitsAtStake what else a failure loses
     */
    record Decoder(List<BlerPredictor> predictors, double highestBler, double bitsAtStake) {
        /** That of the best estimator. Another may succeed where it fails, which is not counted on. */
        double success(Segmentation segmentation, int symbols, double offsetDb) {
            double success = 0;
            for (BlerPredictor predictor : predictors) {
                success = Math.max(success, predictor.success(segmentation, symbols, offsetDb));
            }
            return success;
        }

        double information(double offsetDb) {
            return predictors.stream()
                    .mapToDouble(predictor -> predictor.information(offsetDb))
                    .max()
                    .orElseThrow();
        }
    }

    /** The smallest payload has nothing to back off to, and may fail this many times as often as others. */
    private static final double ALLOWANCE_OF_LEAST = 2;

    /** The smallest transport block of TS 38.214. */
    static final int LEAST_BYTES = 3;

    /** The highest code rate of TS 38.214. */
    private static final double HIGHEST_RATE = 948.0 / 1024;

    /** The best payload lies at or a little below the largest safe one. These are the steps down. */
    private static final double STEP = 0.99;

    /** Returns null if not even the smallest payload is safe enough. */
    @Nullable
    Mcs best() {
        int most = (int) (HIGHEST_RATE * symbols * modulation.bitsPerSymbol() - 16) / Byte.SIZE;
        if (most < LEAST_BYTES || !safe(mcs(LEAST_BYTES), ALLOWANCE_OF_LEAST)) {
            return null;
        }
        int bytes = LEAST_BYTES;
        while (bytes < most) {
            int middle = (bytes + most + 1) >>> 1;
            if (!safe(mcs(middle), 1)) {
                most = middle - 1;
            } else {
                bytes = middle;
            }
        }
        Mcs best = mcs(bytes);
        double bestBits = Double.NEGATIVE_INFINITY;
        for (; bytes >= LEAST_BYTES && bytes * Byte.SIZE > bestBits; bytes = (int) (bytes * STEP)) {
            Mcs mcs = mcs(bytes);
            double bits = worth(mcs);
            if (bits > bestBits && (bytes == LEAST_BYTES || !repeatsBadly(mcs))) {
                best = mcs;
                bestBits = bits;
            }
        }
        return best;
    }

    /**
     * Whether a bit's copies would share a few blocks, because the buffer's length has a large factor in common with
     * the frame's. Payloads come in bytes, so a factor of 8 cannot be avoided. Or whether QAM would repeat base graph 1,
     * which needs more information than the threshold says: its fit has no such code.
     */
    private boolean repeatsBadly(Mcs mcs) {
        Segmentation segmentation = mcs.segmentation();
        int length = segmentation.code().bufferBits();
        return (long) length * segmentation.codeBlocks() < (long) symbols * modulation.bitsPerSymbol()
                && (ArithmeticUtils.gcd(length, blocks) > Byte.SIZE
                        || (modulation != Modulation.QPSK && mcs.graph() == BaseGraph.ONE));
    }

    /** The expected bits, with each failure counted twice: that halves the error rate and costs under 1% of them. */
    double worth(Mcs mcs) {
        Segmentation segmentation = mcs.segmentation();
        double delivered = mcs.payloadBits();
        double lost = 0;
        for (Decoder decoder : decoders) {
            double success = decoder.success(segmentation, symbols, offsetDb);
            delivered *= success * success;
            lost += (1 - success) * decoder.bitsAtStake;
        }
        return delivered - lost;
    }

    private boolean safe(Mcs mcs, double allowance) {
        Segmentation segmentation = mcs.segmentation();
        return decoders.stream()
                .allMatch(decoder ->
                        1 - decoder.success(segmentation, symbols, offsetDb) <= allowance * decoder.highestBler);
    }

    private Mcs mcs(int bytes) {
        return Mcs.fitting(modulation, bytes * Byte.SIZE, symbols);
    }
}
