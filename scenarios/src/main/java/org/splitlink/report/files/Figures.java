package org.splitlink.report.files;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** Figures as people read them, the same on the screen and in a report. */
public final class Figures {
    /** Stands for a figure that does not apply. */
    public static final String NONE = "-";

    /** The SIC that knows no more of the channel than a receiver without splitting does. */
    public static final String PLAIN_SIC = "mean-gain";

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
    public static String measuredSe(ReceptionResult stream) {
        ReceptionResult.Measured measured = stream.measured();
        if (measured == null || !hasPower(stream)) {
            return NONE;
        }
        double arm = Math.max(
                measured.seCi95().high() - measured.se(),
                measured.se() - measured.seCi95().low());
        return se(measured.se()) + "±" + (arm < 100 ? se(arm) : "?");
    }

    public static String bler(ReceptionResult stream) {
        ReceptionResult.Decoding decoding = stream.decoding();
        return decoding == null ? NONE : fixed(decoding.bler(), 3);
    }

    public static boolean hasPower(ReceptionResult stream) {
        return stream.boundSe() > 0;
    }

    public static boolean isTooWeak(ReceptionResult stream) {
        ReceptionResult.Decoding decoding = stream.decoding();
        return decoding != null && decoding.tooWeak();
    }

    public static boolean hasCommonStream(SpanResult span) {
        for (UserResult user : span.users()) {
            if (hasPower(user.commonStream())) {
                return true;
            }
        }
        return span.design().commonShare() > 0;
    }

    /** The users whom a common stream with power does not reach, in some epoch. */
    public static Set<String> deafToCommonStream(RunResult result) {
        Set<String> names = new LinkedHashSet<>();
        for (SpanResult span : result.epochs().isEmpty() ? List.of(result.total()) : result.epochs()) {
            for (UserResult user : span.users()) {
                if (span.design().commonShare() > 0 && !hasPower(user.commonStream())) {
                    names.add(user.name());
                }
            }
        }
        return names;
    }

    /**
     * What splitting does to the bound on the sum SE, in a few words. The bound without splitting is that of users who
     * know mean gains alone, so against any better SIC the difference is not splitting's, and gets no figure.
     */
    public static String effectOfSplitting(Scenario scenario, SpanResult span) {
        double gain = span.sum().boundSe() / span.sum().boundSeWithoutSplitting() - 1;
        if (!hasCommonStream(span)) {
            return "the common stream has no power";
        }
        for (Setup setup : setupsInUse(scenario)) {
            Scheme scheme = setup.scheme();
            if (scheme.rateSplitting() && !scheme.sic().equals(PLAIN_SIC)) {
                return "not comparable: " + scheme.sic() + " SIC is also a better receiver";
            }
        }
        if (!Double.isFinite(gain)) {
            return "no private stream has power";
        }
        return "splitting " + (gain < 0 ? "lowers" : "raises") + " the sum by " + percent(Math.abs(gain));
    }

    private static List<Setup> setupsInUse(Scenario scenario) {
        List<Setup> setups = new ArrayList<>(List.of(scenario.setup()));
        for (Scenario.Change change : scenario.timeline()) {
            if (change.block() == 0) {
                setups.clear();
            }
            if (change.block() < scenario.blocks()) {
                setups.add(change.setup());
            }
        }
        return setups;
    }

    public static String meaning(Verdict verdict) {
        return switch (verdict) {
            case AGREES -> "the samples bear out the predicted rates";
            case DISAGREES -> "the samples differ from a predicted rate beyond chance";
            case INCONCLUSIVE -> "too few blocks to tell";
        };
    }
}
