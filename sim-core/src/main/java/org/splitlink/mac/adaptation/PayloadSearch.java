package org.splitlink.mac.adaptation;

import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.splitlink.phy.coding.Segmentation;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.phy.modulation.Modulation;

/** Finds the payload that one modulation is expected to deliver most of. */
record PayloadSearch(Modulation modulation, List<Listener> listeners, int blocks, int symbols, double offsetDb) {
    /** A UE that must decode the stream, and what else it loses if it fails. */
    record Listener(Forecast forecast, double bitsAtStake) {}

    /** The smallest transport block of TS 38.214. */
    static final int LEAST_BYTES = 3;

    /** The highest code rate of TS 38.214. */
    private static final double HIGHEST_RATE = 948.0 / 1024;

    /** The best payload lies a little below the one that arrives half of the time. These are the steps down. */
    private static final double STEP = 0.99;

    /** Returns null if not even the smallest payload reaches all listeners half of the time. */
    @Nullable
    Mcs best() {
        int most = (int) (HIGHEST_RATE * symbols * modulation.bitsPerSymbol() - 16) / Byte.SIZE;
        if (most < LEAST_BYTES || success(mcs(LEAST_BYTES)) < 0.5) {
            return null;
        }
        int bytes = LEAST_BYTES;
        while (bytes < most) {
            int middle = (bytes + most + 1) >>> 1;
            if (success(mcs(middle)) < 0.5) {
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
            if (bits > bestBits && (bytes == LEAST_BYTES || !repeatsInFewBlocks(mcs))) {
                best = mcs;
                bestBits = bits;
            }
        }
        return best;
    }

    /**
     * Whether a bit's copies would share a few blocks, because the buffer's length has a large factor in common with
     * the frame's. Payloads come in bytes, so a factor of 8 cannot be avoided.
     */
    private boolean repeatsInFewBlocks(Mcs mcs) {
        Segmentation segmentation = mcs.segmentation();
        int length = segmentation.code().bufferBits();
        return (long) length * segmentation.codeBlocks() < (long) symbols * modulation.bitsPerSymbol()
                && ArithmeticUtils.gcd(length, blocks) > Byte.SIZE;
    }

    /** The expected bits, with each failure counted twice: that halves the error rate and costs under 1% of them. */
    double worth(Mcs mcs) {
        Segmentation segmentation = mcs.segmentation();
        double delivered = mcs.payloadBits();
        double lost = 0;
        for (Listener listener : listeners) {
            double success = listener.forecast.success(segmentation, blocks, symbols, offsetDb);
            delivered *= success * success;
            lost += (1 - success) * listener.bitsAtStake;
        }
        return delivered - lost;
    }

    private double success(Mcs mcs) {
        Segmentation segmentation = mcs.segmentation();
        double success = 1;
        for (Listener listener : listeners) {
            success *= listener.forecast.success(segmentation, blocks, symbols, offsetDb);
        }
        return success;
    }

    private Mcs mcs(int bytes) {
        return Mcs.fitting(modulation, bytes * Byte.SIZE, symbols);
    }
}
