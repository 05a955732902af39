package org.splitlink.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;

/** The plots of a run's rates, user by user. */
final class RatePlots {
    static final String SE = "SE (bit/s/Hz)";
    static final String CDF = "Cumulative probability";

    /** With more users than this, bars would be hairlines. */
    private static final int MOST_USERS_AS_BARS = 16;

    private static final int BOUND = 0;
    private static final int MEASURED = 1;
    private static final int DELIVERED = 2;

    private final RunResult result;
    private final SpanResult total;
    private final List<UserResult> users;

    RatePlots(RunResult result) {
        this.result = result;
        this.total = result.total();
        this.users = total.users();
    }

    Plot totals() {
        Plot plot = byUser("user-rates", "Rate of each user");
        plot.add(series("bound", BOUND, each(UserResult::boundSe)));
        String caption = "Each user's private stream plus their portion of the common stream.";
        if (total.sum().measuredSe() != null) {
            plot.add(series("measured", MEASURED, measuredTotals(ReceptionResult.Measured::se))
                    .withInterval(
                            measuredTotals(stream -> stream.seCi95().low()),
                            measuredTotals(stream -> stream.seCi95().high())));
            caption += " Measured error bars add the 95% intervals of the two parts.";
        }
        if (total.sum().deliveredSe() != null) {
            double[] low = deliveredPlusMargin(-1);
            plot.add(series("delivered", DELIVERED, delivered()).withInterval(low, deliveredPlusMargin(1)));
            if (Arrays.stream(low).anyMatch(Double::isFinite)) {
                caption += " Delivered ones come from the spread within the run, so they vanish if no decode failed.";
            }
        }
        return plot.caption(caption);
    }

    Plot privateStreams() {
        return stream(byUser("private-rates", "Private streams"), UserResult::privateStream)
                .caption("After the common stream is cancelled. Error bars are 95% intervals.");
    }

    Plot commonStream() {
        return stream(byUser("common-rates", "Common stream"), UserResult::commonStream)
                .caption("The rate at which each user could decode it, with 95% intervals"
                        + (result.epochs().size() > 1
                                ? ", averaged over the run with 0 while the user is absent."
                                : ". It carries the least of these."));
    }

    Plot distribution() {
        Plot plot = new Plot(
                "se-distribution",
                "Distribution of per-user SE",
                Axis.linear("SE of a user (bit/s/Hz)").including(0),
                Axis.linear(CDF).including(0).including(1));
        plot.add(Series.cdf("bound", each(UserResult::boundSe)).withColour(BOUND));
        if (total.sum().measuredSe() != null) {
            plot.add(Series.cdf("measured", measuredTotals(ReceptionResult.Measured::se))
                    .withColour(MEASURED)
                    .dashed());
        }
        if (total.sum().deliveredSe() != null) {
            plot.add(Series.cdf("delivered", delivered()).withColour(DELIVERED));
        }
        return plot.caption("The share of users whose rate is at most a given value.");
    }

    private Plot stream(Plot plot, Function<UserResult, ReceptionResult> stream) {
        plot.add(series("bound", BOUND, each(user -> stream.apply(user).boundSe())));
        if (total.sum().measuredSe() != null) {
            plot.add(series(
                            "measured",
                            MEASURED,
                            each(user -> measured(stream.apply(user), ReceptionResult.Measured::se)))
                    .withInterval(
                            each(user -> measured(
                                    stream.apply(user),
                                    figures -> figures.seCi95().low())),
                            each(user -> measured(
                                    stream.apply(user),
                                    figures -> figures.seCi95().high()))));
        }
        return plot;
    }

    /**
     * A figure of each user's private stream, plus the user's portion of what the common stream was measured to carry.
     * That is the measured sum less the private streams, and its interval has the arms of the weakest user's.
     */
    private double[] measuredTotals(ToDoubleFunction<ReceptionResult.Measured> figure) {
        double carried = Objects.requireNonNullElse(total.sum().measuredSe(), Double.NaN)
                - Arrays.stream(each(user -> measured(user.privateStream(), ReceptionResult.Measured::se)))
                        .sum();
        double arm = users.stream()
                .map(user -> user.commonStream().measured())
                .filter(stream -> stream != null && stream.se() > 0)
                .min(Comparator.comparingDouble(ReceptionResult.Measured::se))
                .map(weakest -> figure.applyAsDouble(weakest) - weakest.se())
                .orElse(0.0);
        double portions = Arrays.stream(each(UserResult::commonPortionSe)).sum();
        double perPortion = portions > 0 ? Math.max(0, carried + arm) / portions : 0;
        return each(user -> measured(user.privateStream(), figure) + user.commonPortionSe() * perPortion);
    }

    private double[] delivered() {
        return each(user -> Objects.requireNonNullElse(user.deliveredSe(), Double.NaN));
    }

    private double[] deliveredPlusMargin(int sign) {
        double[] delivered = delivered();
        return IntStream.range(0, delivered.length)
                .mapToDouble(user -> Math.max(0, delivered[user] + sign * DeliveredMargin.of(result, user)))
                .toArray();
    }

    private static double measured(ReceptionResult stream, ToDoubleFunction<ReceptionResult.Measured> figure) {
        ReceptionResult.Measured measured = stream.measured();
        return measured == null ? 0 : figure.applyAsDouble(measured);
    }

    private double[] each(ToDoubleFunction<UserResult> figure) {
        return users.stream().mapToDouble(figure).toArray();
    }

    private Plot byUser(String fileName, String title) {
        List<String> names = users.stream().map(UserResult::name).toList();
        return new Plot(
                fileName,
                title,
                Axis.categorical("User", names),
                Axis.linear(SE).including(0));
    }

    private Series series(String name, int colour, double[] values) {
        Series bars = Series.bars(name, values);
        return (users.size() <= MOST_USERS_AS_BARS ? bars : Series.points(name, bars.x(), values)).withColour(colour);
    }
}
