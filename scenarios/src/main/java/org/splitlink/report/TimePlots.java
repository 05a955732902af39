package org.splitlink.report;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.TimeBin;
import org.splitlink.measure.results.UserResult;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Setup;
import org.splitlink.report.figures.StreamNotes;

/** The plots of a run over time, with its events marked. */
final class TimePlots {
    private static final String BLOCK = "Time (coherence blocks)";
    private static final int MOST_USERS_WITH_BOUNDS = 5;

    /** More bins or epochs than a plot has pixels only make its file large. */
    private static final int MOST_POINTS = 1000;

    private final RunResult result;
    private final Setup setup;
    private final List<TimeBin> bins;
    private final List<SpanResult> epochs;
    private final List<String> names;

    TimePlots(RunResult result, Setup setup) {
        this.result = result;
        this.setup = setup;
        this.bins = result.series();
        this.epochs = result.epochs().isEmpty() ? List.of(result.total()) : result.epochs();
        this.names = result.total().users().stream().map(UserResult::name).toList();
    }

    Plot convergence() {
        Plot plot = overTime("convergence", "Convergence", Axis.linear("Sum SE (bit/s/Hz)"));
        plot.add(steps("bound", epoch -> epoch.sum().boundSe()).dashed());
        double[] ends = bins.stream()
                .mapToDouble(bin -> (double) (bin.firstBlock() + bin.blocks()))
                .toArray();
        plot.add(Series.line(
                "measured so far",
                thinned(ends),
                thinned(bins.stream().mapToDouble(TimeBin::runningSumSe).toArray())));
        return plot.caption("The sum SE measured from the start of the " + (epochs.size() > 1 ? "epoch" : "run")
                + " up to each block."
                + (epochs.size() > 1
                        ? " Over a few blocks it is too high; the totals of the run correct for that."
                        : ""));
    }

    Plot powerSplit() {
        Axis share = Axis.linear("Share of downlink power (%)").including(0);
        return overTime("power-over-time", "Power split over time", share)
                .add(steps("common", epoch -> 100 * epoch.design().commonShare()))
                .add(steps(
                        "private",
                        epoch -> 100
                                * epoch.design().privateShares().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .sum()))
                .caption("Precoders and powers are designed anew at the start of each epoch.");
    }

    Plot privateSinr() {
        return sinr("Private", TimeBin.UserSample::privateSinr, UserResult::privateStream);
    }

    Plot commonSinr() {
        Plot plot = sinr("Common", TimeBin.UserSample::commonSinr, UserResult::commonStream);
        return StreamNotes.isOneLayer(result.total())
                ? plot
                : plot.caption("Of the first common stream that each user decodes. " + plot.captionText());
    }

    /** What was delivered, or without a decoder what the private streams could carry. */
    Plot rate() {
        boolean coded = result.total().sum().deliveredSe() != null;
        String kind = coded ? "Delivered" : "Private";
        Plot plot = overTime(
                "rate-over-time",
                kind + " rate over time",
                Axis.linear(kind + " " + RatePlots.SE).including(0));
        NavigableMap<Long, Coherence> blocks = new TreeMap<>();
        for (SpanResult epoch : epochs) {
            long powered = epoch.streams().stream()
                    .filter(stream -> StreamNotes.powerMw(stream) > 0)
                    .count();
            blocks.put(epoch.firstBlock(), setup.coherenceWith((int) powered));
        }
        ToDoubleBiFunction<TimeBin, TimeBin.UserSample> rate = coded
                ? (bin, sample) -> Objects.requireNonNullElse(sample.deliveredSe(), Double.NaN)
                : (bin, sample) -> Objects.requireNonNull(blocks.floorEntry(bin.firstBlock()))
                        .getValue()
                        .spectralEfficiency(sample.privateSinr());
        return addUsers(plot, rate)
                .caption(coded ? "Payload bits that arrived intact." + spread() : "From the measured SINR." + spread());
    }

    /** Counted from the start, because a bin holds so few decodes that its own error rate is mostly 0 or 1/2. */
    Plot errors() {
        Axis failures = Axis.linear("Failed decodes so far").including(0).including(5);
        Map<String, Long> failed = new HashMap<>();
        return addUsers(overTime("errors-over-time", "Decoding errors over time", failures), (bin, sample) ->
                        (double) failed.merge(sample.name(), sample.failedDecodes(), Long::sum))
                .caption("Common and private transport blocks, retransmissions included. The slope is the error rate."
                        + spread());
    }

    private Plot sinr(
            String kind, ToDoubleFunction<TimeBin.UserSample> measured, Function<UserResult, ReceptionResult> stream) {
        Plot plot = overTime(kind + "-sinr-over-time", kind + " SINR over time", Axis.linear(kind + " SINR (dB)"));
        DoubleUnaryOperator decibels = linear -> 10 * StrictMath.log10(linear);
        addUsers(plot, (bin, sample) -> decibels.applyAsDouble(measured.applyAsDouble(sample)));
        boolean withBounds = names.size() <= MOST_USERS_WITH_BOUNDS;
        for (int index = 0; withBounds && index < names.size(); index++) {
            String name = names.get(index);
            plot.add(steps(
                            "",
                            epoch -> epoch.users().stream()
                                    .filter(user -> user.name().equals(name))
                                    .mapToDouble(user -> Objects.requireNonNullElse(
                                            stream.apply(user).boundSinr(), Double.NaN))
                                    .map(decibels)
                                    .findFirst()
                                    .orElse(Double.NaN))
                    .withColour(index)
                    .dashed());
        }
        return plot.caption("Measured in each time bin." + (withBounds ? " Dashed lines are the bounds." : spread()));
    }

    /** A line for each user, or for a crowd the median and the range. The figure is taken in the order of time. */
    private Plot addUsers(Plot plot, ToDoubleBiFunction<TimeBin, TimeBin.UserSample> figure) {
        double[] middles = bins.stream()
                .mapToDouble(bin -> bin.firstBlock() + bin.blocks() / 2.0)
                .toArray();
        Map<String, double[]> byUser = new LinkedHashMap<>();
        for (String name : names) {
            double[] absent = new double[bins.size()];
            Arrays.fill(absent, Double.NaN);
            byUser.put(name, absent);
        }
        for (int bin = 0; bin < bins.size(); bin++) {
            for (TimeBin.UserSample sample : bins.get(bin).users()) {
                Objects.requireNonNull(byUser.get(sample.name()))[bin] = figure.applyAsDouble(bins.get(bin), sample);
            }
        }
        byUser.replaceAll((name, values) -> thinned(values));
        if (names.size() > Series.DISTINCT_COLOURS) {
            return plot.add(medianAndRange(thinned(middles), byUser.values()));
        }
        for (Map.Entry<String, double[]> user : byUser.entrySet()) {
            boolean shown = Arrays.stream(user.getValue()).anyMatch(Double::isFinite);
            plot.add(Series.line(shown ? user.getKey() : "", thinned(middles), user.getValue()));
        }
        return plot;
    }

    private static double[] thinned(double[] values) {
        return shown(values.length).mapToDouble(index -> values[index]).toArray();
    }

    /** Evenly spaced indices, with the first and the last. */
    private static IntStream shown(int count) {
        return count <= MOST_POINTS
                ? IntStream.range(0, count)
                : IntStream.range(0, MOST_POINTS).map(point -> (int) (point * (count - 1L) / (MOST_POINTS - 1)));
    }

    private static Series medianAndRange(double[] times, Collection<double[]> users) {
        double[] least = new double[times.length];
        double[] median = new double[times.length];
        double[] most = new double[times.length];
        double[] values = new double[users.size()];
        for (int bin = 0; bin < times.length; bin++) {
            int count = 0;
            for (double[] user : users) {
                if (Double.isFinite(user[bin])) {
                    values[count++] = user[bin];
                }
            }
            Arrays.sort(values, 0, count);
            least[bin] = count == 0 ? Double.NaN : values[0];
            median[bin] = count == 0 ? Double.NaN : (values[(count - 1) / 2] + values[count / 2]) / 2;
            most[bin] = count == 0 ? Double.NaN : values[count - 1];
        }
        return Series.line("median and range of the users", times, median).withInterval(least, most);
    }

    private String spread() {
        return names.size() > Series.DISTINCT_COLOURS ? " Each user's own series is in series.csv." : "";
    }

    /** A figure that holds throughout each epoch. */
    private Series steps(String name, ToDoubleFunction<SpanResult> figure) {
        List<SpanResult> drawn = shown(epochs.size()).mapToObj(epochs::get).toList();
        double[] x = new double[2 * drawn.size()];
        double[] y = new double[x.length];
        for (int index = 0; index < drawn.size(); index++) {
            SpanResult epoch = drawn.get(index);
            x[2 * index] = (double) epoch.firstBlock();
            x[2 * index + 1] = (double) (epoch.firstBlock() + epoch.blocks());
            y[2 * index] = figure.applyAsDouble(epoch);
            y[2 * index + 1] = y[2 * index];
        }
        return Series.line(name, x, y);
    }

    private Plot overTime(String fileName, String title, Axis y) {
        Plot plot = new Plot(
                fileName,
                title,
                Axis.linear(BLOCK).including(0).including((double)
                        result.total().blocks()),
                y);
        for (SpanResult epoch : epochs) {
            if (!epoch.events().isEmpty()) {
                plot.mark((double) epoch.firstBlock(), String.join("; ", epoch.events()));
            }
        }
        return plot;
    }

    /** The distribution of delay over delivered bits: of each user, or of a crowd as a whole. */
    Plot delays() {
        Plot plot = new Plot(
                "delay-distribution",
                "Distribution of delivery delay",
                Axis.linear("Delay (coherence blocks)").including(0),
                Axis.linear(RatePlots.CDF).including(0).including(1));
        SortedMap<Long, Long> pooled = new TreeMap<>();
        for (BitAccount account : result.accounts()) {
            account.bitsByDelay().forEach((delay, bits) -> pooled.merge(delay, bits, Long::sum));
            if (names.size() <= Series.DISTINCT_COLOURS && account.delivered() > 0) {
                plot.add(delayCdf(account.user(), account.bitsByDelay()).withColour(names.indexOf(account.user())));
            }
        }
        return plot.add(delayCdf("all users", pooled).withColour(Series.BLACK).dashed())
                .caption("Over delivered bits, from the start of their first transmission.");
    }

    private static Series delayCdf(String name, SortedMap<Long, Long> bitsByDelay) {
        return Series.cdf(
                name,
                bitsByDelay.keySet().stream().mapToDouble(Long::doubleValue).toArray(),
                bitsByDelay.values().stream().mapToDouble(Long::doubleValue).toArray());
    }
}
