package org.splitlink.measure.tally;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.measure.statistics.MeanSe;
import org.splitlink.measure.statistics.Pool;
import org.splitlink.measure.statistics.SinrMeter;
import org.splitlink.network.settings.Coherence;

/**
 * One reception over a run's epochs. For its measured SE, short epochs are pooled with
 * their neighbours. The design only says where a pool ends: every figure comes from the samples.
 */
final class ReceptionMean {
    /** An epoch this long stands alone, and its bias is negligible. */
    static final int LONG_EPOCH_BLOCKS = 1000;

    /** No drift ends a pool with fewer blocks, and fewer that are left over join the pool before them. */
    private static final int FEWEST_BLOCKS = 16;

    /** The share of the interference that a drifting gain may add to a pool. */
    private static final double MOST_DRIFT = 1e-3;

    // Steps from one epoch to the next that no pool spans, in bit/s/Hz and dB.
    private static final double EVENT_STEP_SE = 0.01;
    private static final double EVENT_STEP_DB = 0.05;
    private static final double REFRESH_STEP_SE = 0.25;

    /**
     * An epoch in which the reception's stream has power.
     *
     * @param meter null for an epoch that needs no pool
     */
    record Part(
            SpanResult epoch,
            Coherence coherence,
            double snrDb,
            String stream,
            ReceptionResult figures,
            @Nullable SinrMeter meter,
            @Nullable DecodeCount decodes) {
        ReceptionResult.Measured measured() {
            return Objects.requireNonNull(figures.measured());
        }
    }

    private record Member(Part part, SinrMeter meter, DoubleConsumer pooledSe) {}

    private final String user;
    private final long runBlocks;
    private final double poolBlocks;
    private final MeanSe mean = new MeanSe();

    /** The latest full pool, which waits for what may be left over, and then the open one. */
    private final List<Member> members = new ArrayList<>();

    private Pool open = new Pool();
    private int openFrom;
    private long openBlocks;

    private double boundSe;
    private @Nullable DecodeCount decodes;

    ReceptionMean(String user, long runBlocks) {
        this.user = user;
        this.runBlocks = runBlocks;
        // A pool of n blocks keeps a bias in 1/n², which must shrink as the run's error does.
        this.poolBlocks = Math.max(2 * FEWEST_BLOCKS, 6 * Math.sqrt(Math.sqrt((double) runBlocks)));
    }

    void addBound(ReceptionResult epoch, double weight) {
        boundSe += weight * epoch.boundSe();
        if (epoch.decoding() != null && decodes == null) {
            decodes = DecodeCount.NONE;
        }
    }

    /**
     * Takes the epochs in order, each after its bound.
     *
     * @param pooledSe is told the SE of the epoch's pool, at the latest by {@link #result}
     */
    void add(Part part, DoubleConsumer pooledSe) {
        if (decodes != null && part.decodes() != null) {
            decodes = decodes.plus(part.decodes());
        }
        if (part.meter() == null) {
            mean.addLong(part.measured(), weight(part.epoch().blocks()));
            pooledSe.accept(part.measured().se());
            return;
        }
        Member next = new Member(part, part.meter(), pooledSe);
        if (!members.isEmpty()
                && (differ(members.get(members.size() - 1), next)
                        || steps(members.get(members.size() - 1).part(), part))) {
            closeAll();
        } else if (openIsEnough()
                && (openBlocks >= poolBlocks || drifts(members.get(openFrom).part(), part))) {
            close(openFrom);
            openFrom = members.size();
            openBlocks = 0;
            open = new Pool();
        }
        members.add(next);
        open.add(next.meter());
        openBlocks += part.epoch().blocks();
    }

    /** Whether they are measurements of different things. */
    private static boolean differ(Member before, Member after) {
        return !before.part().stream().equals(after.part().stream())
                || !before.part().coherence().equals(after.part().coherence())
                || !before.meter().statistic().equals(after.meter().statistic());
    }

    private static boolean steps(Part before, Part after) {
        double step = Math.abs(after.figures().boundSe() - before.figures().boundSe());
        boolean event = !after.epoch().events().isEmpty();
        return event
                ? step > EVENT_STEP_SE || Math.abs(after.snrDb() - before.snrDb()) > EVENT_STEP_DB
                : step > REFRESH_STEP_SE;
    }

    /** An amplitude that changes evenly by the fraction d looks like interference of d²/12 times the signal. */
    private static boolean drifts(Part first, Part next) {
        double change = (next.snrDb() - first.snrDb()) * StrictMath.log(10) / 20;
        return Objects.requireNonNull(next.figures().boundSinr()) * change * change / 12 > MOST_DRIFT;
    }

    private boolean openIsEnough() {
        return openBlocks >= FEWEST_BLOCKS && open.measurable();
    }

    private void closeAll() {
        if (openIsEnough()) {
            close(openFrom);
        }
        close(members.size());
        open = new Pool();
        openFrom = 0;
        openBlocks = 0;
    }

    /** Measures the first {@code count} members as one pool, and forgets them. */
    private void close(int count) {
        List<Member> closing = members.subList(0, count);
        Pool pool = new Pool();
        closing.forEach(member -> pool.add(member.meter()));
        if (pool.measurable()) {
            Estimate se = pool.se(closing.get(0).part().coherence());
            mean.add(
                    se,
                    weight(closing.stream()
                            .mapToLong(member -> member.part().epoch().blocks())
                            .sum()));
            closing.forEach(member -> member.pooledSe().accept(se.value()));
        } else {
            for (Member member : closing) {
                mean.addBiased(
                        member.part().measured(), weight(member.part().epoch().blocks()));
                member.pooledSe().accept(member.part().measured().se());
            }
        }
        closing.clear();
    }

    private double weight(long blocks) {
        return (double) blocks / (double) runBlocks;
    }

    ReceptionResult result(boolean measured) {
        closeAll();
        return new ReceptionResult(
                user, null, boundSe, measured ? mean.measured() : null, decodes == null ? null : decodes.result());
    }
}
