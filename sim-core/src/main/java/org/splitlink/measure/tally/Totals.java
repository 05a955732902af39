package org.splitlink.measure.tally;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.EpochBounds;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Judgement;
import org.splitlink.measure.statistics.SinrStatistic;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;

/**
 * Joins epochs into the figures of a whole run. Powers and SEs are means over all blocks, to which a user or a stream
 * adds nothing while it is absent. Both go by their names, which for streams are as lasting and unique as their keys.
 */
public final class Totals {
    private final class StreamMean {
        final StreamResult first;
        final Map<String, Double> powerMw = new LinkedHashMap<>();
        final Map<String, Double> portionsSe = new LinkedHashMap<>();
        final Map<String, ReceptionMean> receptions = new LinkedHashMap<>();
        final WeakestMean weakest = new WeakestMean(blocks);
        double boundSe;

        StreamMean(StreamResult first) {
            this.first = first;
        }

        void add(StreamResult stream, double weight) {
            boundSe += weight * stream.boundSe();
            stream.powerMw().forEach((site, mw) -> powerMw.merge(site, weight * mw, Double::sum));
            stream.portionsSe().forEach((user, se) -> portionsSe.merge(user, weight * se, Double::sum));
            for (ReceptionResult reception : stream.receptions()) {
                at(reception.user()).addBound(reception, weight);
            }
        }

        ReceptionMean at(String user) {
            return receptions.computeIfAbsent(user, name -> new ReceptionMean(name, blocks));
        }

        StreamResult result() {
            List<ReceptionResult> results = receptions.values().stream()
                    .map(mean -> mean.result(measured))
                    .toList();
            return new StreamResult(first.name(), first.isPrivate(), powerMw, boundSe, portionsSe, results);
        }
    }

    private final class UserMean {
        final UserResult first;

        /** For the released view of its first common stream, which may be another one from epoch to epoch. */
        final ReceptionMean common;

        double commonPortionSe;

        @Nullable
        Double deliveredSe;

        UserMean(UserResult first) {
            this.first = first;
            common = new ReceptionMean(first.name(), blocks);
        }

        void add(UserResult user, double weight) {
            common.addBound(user.commonStream(), weight);
            commonPortionSe += weight * user.commonPortionSe();
            deliveredSe = plus(deliveredSe, weight, user.deliveredSe());
        }

        UserResult result(StreamMean own) {
            return first.with(
                    common.result(measured),
                    own.at(first.name()).result(measured),
                    commonPortionSe,
                    own.boundSe + commonPortionSe,
                    deliveredSe);
        }
    }

    private final long blocks;
    private final List<SpanResult> epochs = new ArrayList<>();
    private final Map<String, UserMean> users = new LinkedHashMap<>();
    private final Map<String, StreamMean> streams = new LinkedHashMap<>();
    private boolean measured;

    Totals(long blocks) {
        this.blocks = blocks;
    }

    /** Of epochs that have bounds alone. */
    public static SpanResult of(List<SpanResult> epochs) {
        if (epochs.size() == 1) {
            return epochs.get(0);
        }
        Totals totals = new Totals(epochs.stream().mapToLong(SpanResult::blocks).sum());
        epochs.forEach(totals::add);
        return totals.result();
    }

    private void add(SpanResult epoch) {
        epochs.add(epoch);
        epoch.users().forEach(user -> meanOf(user).add(user, weight(epoch)));
        epoch.streams().forEach(stream -> meanOf(stream).add(stream, weight(epoch)));
    }

    /** Takes an epoch with the tally behind its measurements. */
    void add(SpanResult epoch, EpochBounds bounds, EpochTally tally) {
        add(epoch);
        measured = true;
        StreamLayout layout = bounds.layout();
        double[][] pooledSes = new double[epoch.streams().size()][];
        Arrays.setAll(
                pooledSes,
                s -> meanOf(epoch.streams().get(s))
                        .weakest
                        .add(epoch.blocks(), epoch.streams().get(s)));
        // A stream's receptions come in the order of their users, here as in its result.
        int[] seen = new int[layout.size()];
        for (int i = 0; i < bounds.powered().size(); i++) {
            Reception reception = bounds.powered().get(i);
            UserResult user = epoch.users().get(reception.user());
            StreamResult stream = epoch.streams().get(reception.stream());
            int position = seen[reception.stream()]++;
            ReceptionTally counted = tally.receptions().get(i);
            ReceptionMean.Part part = new ReceptionMean.Part(
                    epoch,
                    bounds.coherence(),
                    user.snrDb(),
                    stream.name(),
                    stream.receptions().get(position),
                    counted.meterToPool(SinrStatistic.of(bounds.setup())),
                    counted.decodes());
            double[] ses = pooledSes[reception.stream()];
            meanOf(stream).at(user.name()).add(part, se -> ses[position] = se);
            if (reception.equals(layout.firstCommonReception(reception.user()))) {
                meanOf(user).common.add(part, se -> {});
            }
        }
    }

    private UserMean meanOf(UserResult user) {
        return users.computeIfAbsent(user.name(), name -> new UserMean(user));
    }

    private StreamMean meanOf(StreamResult stream) {
        return streams.computeIfAbsent(stream.name(), name -> new StreamMean(stream));
    }

    private double weight(SpanResult epoch) {
        return (double) epoch.blocks() / blocks;
    }

    SpanResult result() {
        List<StreamMean> ordered = new ArrayList<>(streams.values());
        ordered.sort(Comparator.comparing(stream -> !stream.first.isPrivate()));
        List<StreamResult> streamResults =
                ordered.stream().map(StreamMean::result).toList();
        List<UserResult> userResults = new ArrayList<>();
        for (UserMean user : users.values()) {
            userResults.add(user.result(ordered.get(userResults.size())));
        }
        // Only now have all pools been closed.
        double measuredSe = 0;
        for (StreamMean stream : ordered) {
            measuredSe += stream.weakest.se();
        }
        SpanResult.Sum sum = new SpanResult.Sum(0, 0, measured ? measuredSe : null, null);
        List<Verdict> verdicts = new ArrayList<>();
        for (SpanResult epoch : epochs) {
            sum = new SpanResult.Sum(
                    sum.boundSe() + weight(epoch) * epoch.sum().boundSe(),
                    sum.boundSeWithoutSplitting() + weight(epoch) * epoch.sum().boundSeWithoutSplitting(),
                    sum.measuredSe(),
                    plus(sum.deliveredSe(), weight(epoch), epoch.sum().deliveredSe()));
            if (epoch.verdict() != null) {
                verdicts.add(epoch.verdict());
            }
        }
        SpanResult first = epochs.get(0);
        Verdict verdict = measured ? Judgement.combine(verdicts) : null;
        return new SpanResult(
                0, blocks, List.of(), first.design(), first.sites(), userResults, streamResults, sum, verdict, null);
    }

    private static @Nullable Double plus(@Nullable Double sum, double weight, @Nullable Double value) {
        if (value == null) {
            return sum;
        }
        return (sum == null ? 0 : sum) + weight * value;
    }
}
