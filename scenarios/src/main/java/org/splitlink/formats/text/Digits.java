package org.splitlink.formats.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Numbers as people read them, the same on the screen and in a report. */
public final class Digits {
    /** Stands for a figure that does not apply. */
    public static final String NONE = "-";

    private Digits() {}

    /** Not by {@link String#format}, whose locale data take longer to load than the bounds take to compute. */
    public static String fixed(@Nullable Double value, int decimals) {
        return value == null || !Double.isFinite(value)
                ? NONE
                : new BigDecimal(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString();
    }

    public static String se(@Nullable Double value) {
        return fixed(value, 3);
    }

    public static String decibels(@Nullable Double linear) {
        return linear == null ? NONE : fixed(10 * StrictMath.log10(linear), 1);
    }

    public static String percent(double share) {
        return Double.isFinite(share) ? fixed(100 * share, 1) + "%" : NONE;
    }

    /** With commas between the thousands. */
    public static String count(long value) {
        StringBuilder digits = new StringBuilder(Long.toString(value));
        for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** "1 user", "2 users". */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }
}
