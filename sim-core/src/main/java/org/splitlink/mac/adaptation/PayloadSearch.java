package org.splitlink.mac.adaptation;

import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.splitlink.phy.coding.Segmentation;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.phy.modulation.Modulation;

/** Finds the payload that one modulation is expected to deliver most of. */
record PayloadSearch(Modulation modulation, List<Listener> listeners, int blocks, int symbols, double offsetDb) {
    /** A UE that must decode the stream, with a forecast for each of its estimators, and what else a failure loses. */
    record Listener(List<Forecast> forecasts, double bitsAtStake) {
        /** That of the best estimator. Another may succeed where it fails, which is not counted on. */
        double success(Segmentation segmentation, int symbols, double offsetDb) {
            double success = 0;
            for (Forecast forecast : forecasts) {
                success = Math.max(success, forecast.success(segmentation, symbols, offsetDb));
            }
            return success;
        }

        double information(double offsetDb) {
            return forecasts.stream()
                    .mapToDouble(forecast -> forecast.information(offsetDb))
                    .max()
                    .orElseThrow();
        }
    }

    /** No listener is to fail more often than this, even where a bolder rate would deliver more. */
    private static final double HIGHEST_BLER = 0.04;

    /** The smallest payload has nothing to back off to, and is sent up to this error rate. */
    private static final double HIGHEST_BLER_OF_LEAST = 0.08;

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
        if (most < LEAST_BYTES || highestBler(mcs(LEAST_BYTES)) > HIGHEST_BLER_OF_LEAST) {
            return null;
        }
        int bytes = LEAST_BYTES;
        while (bytes < most) {
            int middle = (bytes + most + 1) >>> 1;
            if (highestBler(mcs(middle)) > HIGHEST_BLER) {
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
            double success = listener.success(segmentation, symbols, offsetDb);
            delivered *= success * success;
            lost += (1 - success) * listener.bitsAtStake;
        }
        return delivered - lost;
    }

    private double highestBler(Mcs mcs) {
        Segmentation segmentation = mcs.segmentation();
        double success = 1;
        for (Listener listener : listeners) {
            success = Math.min(success, listener.success(segmentation, symbols, offsetDb));
        }
        return 1 - success;
    }

    private Mcs mcs(int bytes) {
        return Mcs.fitting(modulation, bytes * Byte.SIZE, symbols);
    }
}
