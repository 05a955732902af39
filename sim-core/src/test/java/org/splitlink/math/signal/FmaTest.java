package org.splitlink.math.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FmaTest {
    @Test
    void sumsJustOffHalfwayAreRoundedOnce() {
        float a = 1 + 0x1p-12f;
        assertThat(Fma.inDoubles(a, a, 0x1p-80f)).isEqualTo(1 + 0x1p-11f + 0x1p-23f);
        assertThat(Fma.inDoubles(a, a, -0x1p-80f)).isEqualTo(1 + 0x1p-11f);
        assertThat(Fma.inDoubles(-a, a, -0x1p-80f)).isEqualTo(-1 - 0x1p-11f - 0x1p-23f);
    }

    @Test
    void doublesGiveTheBitsOfMathFma() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 200_000; i++) {
            // Short mantissas make ties, and all exponents come up: zeros, subnormals and infinities too.
            int mask = -1 << random.nextInt(24);
            float a = Float.intBitsToFloat(random.nextInt() & mask);
            float b = Float.intBitsToFloat(random.nextInt() & mask);
            float c = i % 2 == 0 ? Float.intBitsToFloat(random.nextInt() & mask) : -a * b;
            assertThat(Float.floatToIntBits(Fma.inDoubles(a, b, c))).isEqualTo(Float.floatToIntBits(Math.fma(a, b, c)));
        }
    }
}
