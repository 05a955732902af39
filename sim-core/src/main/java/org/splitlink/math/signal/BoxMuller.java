package org.splitlink.math.signal;

/**
 * Turns two random words into a CN(0, 1) variate, √(−ln u)·exp(jθ), with polynomials in place of the library's
 * functions, whose bits differ between machines. They are Chebyshev interpolants, good to a few parts in 10⁷.
 */
final class BoxMuller {
    /** The bits of √½: the mantissa is taken from [√½, √2), where the logarithm is small. */
    static final int ROOT_HALF = 0x3f3504f3;

    static final int MANTISSA = 0x007fffff;
    static final float LN_2 = (float) StrictMath.log(2);

    // −ln(1 + t)/t in powers of t; sin(πx/2)/x and cos(πx/2) in powers of x².
    static final float LOG_0 = -0x1.fffffep-1f;
    static final float LOG_1 = 0x1.00007ep-1f;
    static final float LOG_2 = -0x1.5558acp-2f;
    static final float LOG_3 = 0x1.ff5cfcp-3f;
    static final float LOG_4 = -0x1.97d34cp-3f;
    static final float LOG_5 = 0x1.61db90p-3f;
    static final float LOG_6 = -0x1.4a43fcp-3f;
    static final float LOG_7 = 0x1.955046p-4f;

    static final float SIN_0 = 0x1.921fb6p+0f;
    static final float SIN_1 = -0x1.4abbc4p-1f;
    static final float SIN_2 = 0x1.4668f0p-4f;
    static final float SIN_3 = -0x1.32531ep-8f;
    static final float SIN_4 = 0x1.3e1420p-13f;

    static final float COS_0 = 0x1.fffffep-1f;
    static final float COS_1 = -0x1.3bd3a6p+0f;
    static final float COS_2 = 0x1.03bd00p-2f;
    static final float COS_3 = -0x1.54f5a0p-6f;
    static final float COS_4 = 0x1.c1e8dcp-11f;

    private BoxMuller() {}

    /** √(−ln u) for u = (word/2³²) rounded to an odd multiple of 2⁻³¹, so |z|² reaches 21.5. */
    static float radius(int word) {
        int bits = Float.floatToRawIntBits((float) (word >>> 1 | 1)) - ROOT_HALF;
        float t = Float.intBitsToFloat((bits & MANTISSA) + ROOT_HALF) - 1;
        float log = Fma.of(t, LOG_7, LOG_6);
        log = Fma.of(log, t, LOG_5);
        log = Fma.of(log, t, LOG_4);
        log = Fma.of(log, t, LOG_3);
        log = Fma.of(log, t, LOG_2);
        log = Fma.of(log, t, LOG_1);
        log = Fma.of(log, t, LOG_0);

        return (float) Math.sqrt(Fma.of((float) (31 - (bits >> 23)), LN_2, log * t));
    }

    /** Writes the variate. The top bit of {@code angleWord} picks the half plane, and the others the angle in it. */
    static void write(int radiusWord, int angleWord, float amplitude, float[] out, int at) {
        float radius = radius(radiusWord) * (angleWord < 0 ? -amplitude : amplitude);
        float x = (float) (angleWord << 1 | 1) * 0x1p-31f;
        float square = x * x;
        float sin = Fma.of(square, SIN_4, SIN_3);
        sin = Fma.of(sin, square, SIN_2);
        sin = Fma.of(sin, square, SIN_1);
        sin = Fma.of(sin, square, SIN_0);
        float cos = Fma.of(square, COS_4, COS_3);
        cos = Fma.of(cos, square, COS_2);
        cos = Fma.of(cos, square, COS_1);
        cos = Fma.of(cos, square, COS_0);

        out[at] = cos * radius;
        out[at + BlockArray.LANES] = sin * x * radius;
    }
}
