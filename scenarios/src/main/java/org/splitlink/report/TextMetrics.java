package org.splitlink.report;

import java.math.BigDecimal;
import java.math.MathContext;

/** Text in plots, measured without a font so that a layout is the same on every machine. */
final class TextMetrics {
    private static final String ELLIPSIS = "…";
    private static final int LONGEST_MEASURED = 400;

    private TextMetrics() {}

    /** Close to the width in Helvetica, and rarely under it. */
    static double width(String text, double size) {
        double ems = 0;
        for (int index = 0; index < text.length(); index += Character.charCount(text.codePointAt(index))) {
            ems += ems(text.codePointAt(index));
        }
        return ems * size;
    }

    /** Shortens a text in the middle, since names tend to differ at their ends. */
    static String fit(String text, double size, double room) {
        if (width(text, size) <= room) {
            return text;
        }
        int[] letters = text.codePoints().toArray();
        for (int kept = Math.min(letters.length - 1, LONGEST_MEASURED); kept > 0; kept--) {
            int tail = kept / 3;
            String shorter =
                    new String(letters, 0, kept - tail) + ELLIPSIS + new String(letters, letters.length - tail, tail);
            if (width(shorter, size) <= room) {
                return shorter;
            }
        }
        return ELLIPSIS;
    }

    /** At most this many significant digits, with a true minus sign. */
    static String number(double value, int digits) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        String text = exponent >= -4 && exponent < 6
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        return text.replace('-', '−');
    }

    private static double ems(int letter) {
        if (letter >= 0x1100) {
            return letter == '−' ? 0.6 : 1;
        }
        if (letter >= 0x80) {
            return Character.getType(letter) == Character.NON_SPACING_MARK ? 0 : 0.66;
        }
        if ("ijlft.,:;!|'/()[] Ir-".indexOf(letter) >= 0) {
            return 0.31;
        }
        if ("mwMW%@".indexOf(letter) >= 0) {
            return 0.9;
        }
        return Character.isUpperCase(letter) ? 0.71 : 0.57;
    }
}
