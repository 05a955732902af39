package org.splitlink.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.splitlink.results.SpanResult;
import org.splitlink.results.StreamResult;
import org.splitlink.results.UserResult;
import org.splitlink.results.Verdict;

/** Figures as people read them, the same on the screen and in a report. */
public final class Figures {
    /** Stands for a figure that does not apply. */
    public static final String NONE = "-";

    private Figures() {}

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

    /** The measured SE, and the longer arm of its 95% interval. */
    public static String measuredSe(StreamResult stream) {
        StreamResult.Measured measured = stream.measured();
        if (measured == null || !hasPower(stream)) {
            return NONE;
        }
        double arm = Math.max(
                measured.seCi95().high() - measured.se(),
                measured.se() - measured.seCi95().low());
        return se(measured.se()) + "±" + (arm < 100 ? se(arm) : "?");
    }

    public static String bler(StreamResult stream) {
        StreamResult.Decoding decoding = stream.decoding();
        return decoding == null ? NONE : fixed(decoding.bler(), 3);
    }

    public static boolean hasPower(StreamResult stream) {
        return stream.boundSe() > 0;
    }

    public static boolean isTooWeak(StreamResult stream) {
        StreamResult.Decoding decoding = stream.decoding();
        return decoding != null && decoding.tooWeak();
    }

    public static boolean hasCommonStream(SpanResult span) {
        for (UserResult user : span.users()) {
            if (hasPower(user.commonStream())) {
                return true;
            }
        }
        return false;
    }

    /** What splitting does to the bound on the sum SE, in a few words. */
    public static String effectOfSplitting(SpanResult span) {
        double gain = span.sum().boundSe() / span.sum().boundSeWithoutSplitting() - 1;
        if (!hasCommonStream(span)) {
            return "the common stream has no power";
        }
        if (!Double.isFinite(gain)) {
            return "no private stream has power";
        }
        return "splitting " + (gain < 0 ? "lowers" : "raises") + " the sum by " + percent(Math.abs(gain));
    }

    public static String meaning(Verdict verdict) {
        return switch (verdict) {
            case AGREES -> "the samples bear out the predicted rates";
            case DISAGREES -> "the samples differ from a predicted rate beyond chance";
            case INCONCLUSIVE -> "too few blocks to tell";
        };
    }
}
