package org.splitlink.math.signal;

/**
 * The fused multiply-add, with the same bits on every processor. Without the instruction, {@link Math#fma} works in
 * BigDecimal, thousands of times more slowly than the double arithmetic here.
 */
final class Fma {
    /** Between the instruction's time, clock included, and the hundreds of digits that BigDecimal needs in the probe. */
    private static final long SLOW_NANOSECONDS = 10_000;

    static final boolean IN_HARDWARE = isQuick();

    private Fma() {}

    static float of(float a, float b, float c) {
        return IN_HARDWARE ? Math.fma(a, b, c) : inDoubles(a, b, c);
    }

    /** The product is exact. The sum is rounded to odd, after which rounding to a float is as good as rounding once. */
    static float inDoubles(float a, float b, float c) {
        double product = (double) a * b;
        double sum = product + c;
        long bits = Double.doubleToRawLongBits(sum);
        // Only a sum with few digits can lie halfway between two floats.
        if ((bits & 0xfffffff) != 0) {
            return (float) sum;
        }
        double part = sum - product;
        double lost = (product - (sum - part)) + (c - part);
        return (float) (lost > 0 ? Math.nextUp(sum) : lost < 0 ? Math.nextDown(sum) : sum);
    }

    /** Asking the JVM would need the management module, which is slow to load. A wrong answer changes no result. */
    private static boolean isQuick() {
        for (int attempt = 1; attempt <= 8; attempt++) {
            long start = System.nanoTime();
            double sum = Math.fma(attempt * 1e-300, 1e-300, 1e300);
            if (System.nanoTime() - start < SLOW_NANOSECONDS && sum > 0) {
                return true;
            }
        }
        return false;
    }
}
