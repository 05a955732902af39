package org.splitlink.measure.tally;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.network.settings.Coherence;

/** Adds what was measured and decoded in each epoch to the {@link Totals} of a run. */
final class MeasuredTotals {
    private record Reception(ReceptionMean mean, DecodeCount decodes) {}

    private record Key(String user, boolean common) {}

    private final Coherence coherence;
    private final long runBlocks;
    private final Map<Key, Reception> receptions = new HashMap<>();

    /** By epoch and user. */
    private final List<double[]> commonSes = new ArrayList<>();

    MeasuredTotals(Coherence coherence, long runBlocks) {
        this.coherence = coherence;
        this.runBlocks = runBlocks;
    }

    void add(SpanResult epoch, EpochTally tally) {
        double[] ses = new double[epoch.users().size()];
        commonSes.add(ses);
        for (int k = 0; k < ses.length; k++) {
            int index = k;
            UserResult user = epoch.users().get(k);
            add(epoch, user, true, tally.users().get(k).common, se -> ses[index] = se);
            add(epoch, user, false, tally.users().get(k).own, se -> {});
        }
    }

    private void add(SpanResult epoch, UserResult user, boolean common, StreamTally tally, DoubleConsumer pooledSe) {
        Reception reception = receptions.computeIfAbsent(
                new Key(user.name(), common),
                key -> new Reception(new ReceptionMean(coherence, runBlocks), new DecodeCount()));
        StreamResult stream = common ? user.commonStream() : user.privateStream();
        reception.mean().add(epoch, user.snrDb(), stream, tally.meterToPool(), pooledSe);
        reception.decodes().add(tally.decodes());
    }

    /** The whole run, from the epochs that were added. */
    SpanResult total(List<SpanResult> epochs) {
        SpanResult total = Totals.of(epochs);
        List<UserResult> users = new ArrayList<>();
        double privateSe = 0;
        for (UserResult user : total.users()) {
            StreamResult own = finish(new Key(user.name(), false), user.privateStream());
            privateSe += Objects.requireNonNull(own.measured()).se();
            users.add(new UserResult(
                    user.name(),
                    user.pilot(),
                    user.snrDb(),
                    user.location(),
                    finish(new Key(user.name(), true), user.commonStream()),
                    own,
                    user.commonPortionSe(),
                    user.boundSe(),
                    user.deliveredSe()));
        }
        SpanResult.Sum sum = new SpanResult.Sum(
                total.sum().boundSe(),
                total.sum().boundSeWithoutSplitting(),
                commonSe(epochs) + privateSe,
                total.sum().deliveredSe());
        return new SpanResult(0, total.blocks(), total.events(), total.design(), users, sum, total.verdict());
    }

    private StreamResult finish(Key key, StreamResult bound) {
        Reception reception = Objects.requireNonNull(receptions.get(key));
        return new StreamResult(
                null,
                bound.boundSe(),
                reception.mean().finish(),
                bound.decoding() == null ? null : reception.decodes().result());
    }

    private double commonSe(List<SpanResult> epochs) {
        WeakestMean weakest = new WeakestMean(runBlocks);
        for (int e = 0; e < epochs.size(); e++) {
            List<UserResult> users = epochs.get(e).users();
            weakest.add(
                    epochs.get(e).blocks(),
                    users.stream().map(UserResult::name).toList(),
                    users.stream()
                            .mapToDouble(user -> user.commonStream().boundSe())
                            .toArray(),
                    commonSes.get(e));
        }
        return weakest.se();
    }
}
