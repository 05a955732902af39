package org.splitlink.traces.query;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.splitlink.traces.format.Message;
import org.splitlink.traces.format.MessageForm;

/** Figures as text. */
public final class FigureFormat {
    private static final MathContext BRIEF = new MathContext(4);

    /** Up to here a float holds every whole number. */
    private static final int LARGEST_COUNT = 1 << 24;

    private FigureFormat() {}

    /** Counts are stored as floats, but are shown without a fraction. */
    public static boolean isCount(float value) {
        return Math.abs(value) <= LARGEST_COUNT && value == (int) value;
    }

    /** Digits enough to tell any two floats apart. */
    public static String exact(float value) {
        return Float.isNaN(value) ? "-" : NumberOutput.toString(value, true);
    }

    public static String brief(float value) {
        if (!Float.isFinite(value)) {
            return exact(value);
        }
        if (isCount(value) || (Math.abs(value) >= 1000 && Math.abs(value) <= LARGEST_COUNT)) {
            return Integer.toString(Math.round(value));
        }
        return new BigDecimal(value, BRIEF).stripTrailingZeros().toString().toLowerCase(Locale.ROOT);
    }

    /** A power ratio in dB to one decimal, or "-" if it is zero or does not apply. */
    public static String decibels(double ratio) {
        return ratio > 0 && Double.isFinite(ratio)
                ? BigDecimal.valueOf(Math.round(100 * StrictMath.log10(ratio)), 1)
                        .toPlainString()
                : "-";
    }

    /** The labels, figures and payload sizes of a message on one line. */
    public static String details(Message message) {
        List<String> parts = new ArrayList<>();
        MessageForm form = message.form();
        form.labels().forEach((name, text) -> parts.add(name + "=" + text));
        for (int i = 0; i < form.figures().size(); i++) {
            String name = form.figures().get(i);
            float value = message.figure(i);
            parts.add(name + "=" + brief(value)
                    + (name.endsWith("_sinr") && value > 0 ? " (" + decibels(value) + " dB)" : ""));
        }
        for (MessageForm.Shape shape : form.payloads()) {
            parts.add("[" + shape.name() + " " + shape.rows() + "x" + shape.columns() + "]");
        }
        return String.join("  ", parts);
    }
}
