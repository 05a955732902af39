package org.splitlink.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.report.figures.StreamNotes;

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
        String caption = "Each user's private stream plus their portions of common streams.";
        if (total.sum().measuredSe() != null) {
            plot.add(series("measured", MEASURED, measuredTotals(ReceptionResult.Measured::se))
                    .withInterval(
                            measuredTotals(stream -> stream.seCi95().low()),
                            measuredTotals(stream -> stream.seCi95().high())));
            caption += " Measured error bars add the 95% intervals of the parts.";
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
        List<ReceptionResult> own =
                users.stream().map(UserResult::privateStream).toList();
        return bars(byUser("private-rates", "Private streams"), own)
                .caption("At each stream's own user, after SIC. Error bars are 95% intervals.");
    }

    /** The one common stream, user by user. */
    Plot receptions(StreamResult stream) {
        List<String> names =
                stream.receptions().stream().map(ReceptionResult::user).toList();
        return bars(plot("common-rates", "Common stream", "User", names), stream.receptions())
                .caption("The rate at which each user could decode it, with 95% intervals"
                        + (result.epochs().size() > 1
                                ? ", averaged over the run with 0 while the user is absent."
                                : ". It carries the least of these."));
    }

    Plot streams(List<StreamResult> shared) {
        List<String> names = shared.stream().map(StreamResult::name).toList();
        return bars(
                        plot("shared-rates", "Shared streams", "Stream", names),
                        shared.stream().map(StreamNotes::weakest).toList())
                .caption("Each at its weakest decoder, which sets its rate. Error bars are 95% intervals.");
    }

    /** Empty if all users have one rate. */
    Optional<Plot> distribution() {
        if (Stream.of(each(UserResult::boundSe), measuredTotals(ReceptionResult.Measured::se), delivered())
                .noneMatch(rates -> Arrays.stream(rates).anyMatch(se -> Math.abs(se - rates[0]) > 1e-3 * rates[0]))) {
            return Optional.empty();
        }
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
        return Optional.of(plot.caption("The share of users whose rate is at most a given value."));
    }

    private Plot bars(Plot plot, List<ReceptionResult> receptions) {
        Function<ToDoubleFunction<ReceptionResult.Measured>, double[]> measured = figure -> receptions.stream()
                .mapToDouble(reception -> measured(reception, figure))
                .toArray();
        plot.add(series(
                "bound",
                BOUND,
                receptions.stream().mapToDouble(ReceptionResult::boundSe).toArray()));
        if (total.sum().measuredSe() != null) {
            plot.add(series("measured", MEASURED, measured.apply(ReceptionResult.Measured::se))
                    .withInterval(
                            measured.apply(figures -> figures.seCi95().low()),
                            measured.apply(figures -> figures.seCi95().high())));
        }
        return plot;
    }

    /**
     * What each stream was measured to carry, shared out in the bound's portions. Over several epochs the weakest
     * decoder changes, so the streams with several are scaled to make up the measured sum.
     */
    private double[] measuredTotals(ToDoubleFunction<ReceptionResult.Measured> figure) {
        double left = Objects.requireNonNullElse(total.sum().measuredSe(), Double.NaN);
        double shared = 0;
        for (StreamResult stream : total.streams()) {
            double se = stream.boundSe() > 0 ? measured(leastMeasured(stream), ReceptionResult.Measured::se) : 0;
            left -= stream.receptions().size() == 1 ? se : 0;
            shared += stream.receptions().size() == 1 ? 0 : se;
        }
        Map<String, Double> byUser = new HashMap<>();
        for (StreamResult stream : total.streams()) {
            if (stream.boundSe() > 0) {
                ReceptionResult least = leastMeasured(stream);
                double excess = stream.receptions().size() > 1 && shared > 0 ? 1 - left / shared : 0;
                double se =
                        Math.max(0, measured(least, figure) - excess * measured(least, ReceptionResult.Measured::se));
                stream.portionsSe()
                        .forEach((user, portion) -> byUser.merge(user, se * portion / stream.boundSe(), Double::sum));
            }
        }
        return each(user -> byUser.getOrDefault(user.name(), 0.0));
    }

    /** Of a stream that carries something. */
    private static ReceptionResult leastMeasured(StreamResult stream) {
        return stream.receptions().stream()
                .filter(reception -> reception.boundSe() > 0)
                .min(Comparator.comparingDouble(reception -> measured(reception, ReceptionResult.Measured::se)))
                .orElseThrow();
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
        return plot(
                fileName, title, "User", users.stream().map(UserResult::name).toList());
    }

    private static Plot plot(String fileName, String title, String kind, List<String> names) {
        return new Plot(
                fileName, title, Axis.categorical(kind, names), Axis.linear(SE).including(0));
    }

    private static Series series(String name, int colour, double[] values) {
        Series bars = Series.bars(name, values);
        return (values.length <= MOST_USERS_AS_BARS ? bars : Series.points(name, bars.x(), values)).withColour(colour);
    }
}
