package org.splitlink.validate;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.scenario.Limits;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Spelling;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.statistics.ClaimKind;
import org.splitlink.measure.statistics.Risk;
import org.splitlink.measure.statistics.Tolerance;

/** The options of {@code validate} as the user wrote them. */
public record WrittenRequest(
        String kind,
        String tolerance,
        String toleranceSe,
        @Nullable String maxBlocks) {
    public static final WrittenRequest DEFAULT = new WrittenRequest(ClaimKind.EXACT.label(), "2%", "0.002", null);

    /** A larger plain number is more likely a percentage without its sign. */
    private static final double LARGEST_TOLERANCE = 0.5;

    public Request checked(ClaimSource claims) {
        return new Request(
                claims,
                claimKind(),
                new Tolerance(relativeTolerance(), seTolerance()),
                maxBlocks == null ? null : cap(maxBlocks),
                Risk.PER_RUN);
    }

    private ClaimKind claimKind() {
        for (ClaimKind candidate : ClaimKind.values()) {
            if (Spelling.fold(candidate.label()).equals(Spelling.fold(kind))) {
                return candidate;
            }
        }
        throw refusal("--as", kind, "exact or lower-bound");
    }

    private double relativeTolerance() {
        boolean percent = tolerance.endsWith("%");
        double value = percent ? number(tolerance.substring(0, tolerance.length() - 1), -2) : number(tolerance, 0);
        if (!(value > 0 && value <= LARGEST_TOLERANCE)) {
            throw refusal("--tolerance", tolerance, "above 0 and at most 0.5, as in 0.02 or 2%");
        }
        return value;
    }

    private double seTolerance() {
        double value = number(toleranceSe, 0);
        if (!(value >= 0 && value <= 1)) {
            throw refusal("--tolerance-se", toleranceSe, "from 0 to 1 bit/s/Hz");
        }
        return value;
    }

    private static Long cap(String written) {
        double value = number(written, 0);
        if (!(value >= 1 && value <= Limits.BLOCKS && value == Math.rint(value))) {
            throw refusal("--max-blocks", written, "a whole number from 1 to " + Limits.BLOCKS);
        }
        return (long) value;
    }

    /** NaN for what is no number. */
    private static double number(String written, int powerOfTen) {
        try {
            return new BigDecimal(written.strip()).scaleByPowerOfTen(powerOfTen).doubleValue();
        } catch (NumberFormatException | ArithmeticException notANumber) {
            return Double.NaN;
        }
    }

    private static BadInputException refusal(String option, String written, String rule) {
        return new BadInputException(option + " is " + Terminal.quoted(written) + ", but must be " + rule);
    }
}
