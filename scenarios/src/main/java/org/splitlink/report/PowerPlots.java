package org.splitlink.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.formats.text.Digits;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.report.figures.StreamNotes;

/** How the power is split among the streams and the sites, in the first epoch. */
final class PowerPlots {
    private PowerPlots() {}

    /** Without the plots that would show one bar, or bars that are all alike. */
    static List<Plot> of(RunResult result) {
        SpanResult first =
                result.epochs().isEmpty() ? result.total() : result.epochs().get(0);
        String when = result.epochs().size() > 1 ? " in the first epoch, which is shown." : ".";
        List<Plot> plots = new ArrayList<>();
        if (first.streams().stream()
                        .filter(stream -> StreamNotes.powerMw(stream) > 0)
                        .count()
                > 1) {
            plots.add(streams(first)
                    .caption((StreamNotes.isOneLayer(first) ? "The common stream has " : "The common streams have ")
                            + Digits.percent(first.design().commonShare()) + " of the power" + when));
        }
        Map<String, Double> sitesMw = new LinkedHashMap<>();
        first.sites().forEach(site -> sitesMw.put(site.name(), 0.0));
        first.streams().forEach(stream -> stream.powerMw().forEach((site, mw) -> sitesMw.merge(site, mw, Double::sum)));
        double[] mw = sitesMw.values().stream().mapToDouble(Double::doubleValue).toArray();
        if (Arrays.stream(mw).anyMatch(own -> Math.abs(own - mw[0]) > 1e-3 * mw[0])) {
            Axis names = Axis.categorical("Site", List.copyOf(sitesMw.keySet()));
            plots.add(new Plot("site-power", "Power of each site", names, Axis.linear("Mean transmit power (mW)"))
                    .add(Series.bars("", mw))
                    .caption("Over all the streams that a site sends" + when));
        }
        return plots;
    }

    private static Plot streams(SpanResult epoch) {
        // Beside hundreds of private shares, the common ones would leave no scale to read them by.
        boolean crowd = epoch.streams().size() > SeriesPainter.CROWD;
        List<StreamResult> shown = epoch.streams().stream()
                .filter(stream -> stream.isPrivate() || (!crowd && StreamNotes.powerMw(stream) > 0))
                .sorted(Comparator.comparing(StreamResult::isPrivate))
                .toList();
        boolean oneLayer = StreamNotes.isOneLayer(epoch);
        List<String> names = shown.stream()
                .map(stream -> oneLayer && !stream.isPrivate() ? "common" : stream.name())
                .toList();
        return new Plot(
                        "power-split",
                        "Power split",
                        Axis.categorical(crowd ? "Private stream" : "Stream", names),
                        Axis.linear("Share of downlink power (%)"))
                .add(Series.bars(
                        "",
                        shown.stream()
                                .mapToDouble(StreamNotes.shares(epoch))
                                .map(share -> 100 * share)
                                .toArray()));
    }
}
