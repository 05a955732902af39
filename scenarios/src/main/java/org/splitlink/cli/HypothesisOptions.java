package org.splitlink.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.scenario.Limits;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Spelling;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.statistics.ClaimKind;
import org.splitlink.measure.statistics.Risk;
import org.splitlink.measure.statistics.Tolerance;
import org.splitlink.validate.ClaimSource;
import org.splitlink.validate.Request;
import picocli.CommandLine.Option;

/** The options that say what {@code validate} is to decide. */
final class HypothesisOptions {
    /** A larger plain number is more likely a percentage without its sign. */
    private static final double LARGEST_TOLERANCE = 0.5;

    @Option(
            names = "--claims",
            paramLabel = "FILE",
            description = "Your own figures: a CSV table with user, stream and one of sinr, sinr_db, se.")
    private @Nullable Path claims;

    @Option(
            names = "--as",
            paramLabel = "exact|lower-bound",
            description =
                    "A lower-bound passes unless it exceeds the true SINR by more than the tolerance. Default: exact.")
    private String kind = ClaimKind.EXACT.label();

    @Option(
            names = "--tolerance",
            paramLabel = "FRACTION",
            description = "The error to allow in an SINR, as in 0.05 or 5%%. Default: 2%%.")
    private String tolerance = "2%";

    @Option(
            names = "--tolerance-se",
            paramLabel = "SE",
            description = "The error to allow in bit/s/Hz, where that is more. Default: 0.002.")
    private String toleranceSe = "0.002";

    @Option(
            names = "--max-blocks",
            paramLabel = "N",
            description = "Where to give up, if the scenario has no blocks of its own. Default: 2000000.")
    private @Nullable String maxBlocks;

    Request request() {
        return new Request(
                claims == null ? ClaimSource.BUILT_IN : ClaimSource.file(claims),
                kind(),
                new Tolerance(relativeTolerance(), seTolerance()),
                maxBlocks == null ? null : cap(maxBlocks),
                Risk.PER_RUN);
    }

    private ClaimKind kind() {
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
