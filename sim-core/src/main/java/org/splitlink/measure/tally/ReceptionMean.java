package org.splitlink.measure.tally;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.measure.statistics.MeanSe;
import org.splitlink.measure.statistics.Pool;
import org.splitlink.measure.statistics.SinrMeter;
import org.splitlink.network.settings.Coherence;

/**
 * The measured SE of one reception (one user decoding one stream) over a run's epochs. Short epochs are pooled with
 * their neighbours. The design only says where a pool ends: every figure comes from the samples.
 */
final class ReceptionMean {
    /** An epoch this long stands alone, and its bias is negligible. */
    static final int LONG_EPOCH_BLOCKS = 1000;

    /** The longest epoch that is pooled when only its totals are known. */
    static final int SINGLE_BATCH_BLOCKS = 50;

    /** No drift ends a pool with fewer blocks, and fewer that are left over join the pool before them. */
    private static final int FEWEST_BLOCKS = 16;

    /** The share of the interference that a drifting gain may add to a pool. */
    private static final double MOST_DRIFT = 1e-3;

    // Steps from one epoch to the next that no pool spans, in bit/s/Hz and dB.
    private static final double EVENT_STEP_SE = 0.01;
    private static final double EVENT_STEP_DB = 0.05;
    private static final double REFRESH_STEP_SE = 0.25;

    private record Part(long blocks, double snrDb, StreamResult stream, SinrMeter meter, DoubleConsumer pooledSe) {}

    private final Coherence coherence;
    private final long runBlocks;
    private final double poolBlocks;
    private final MeanSe mean = new MeanSe();

    /** The latest full pool, which waits for what may be left over, and then the open one. */
    private final List<Part> parts = new ArrayList<>();

    private Pool open = new Pool();
    private int openFrom;
    private long openBlocks;

    ReceptionMean(Coherence coherence, long runBlocks) {
        this.coherence = coherence;
        this.runBlocks = runBlocks;
        // A pool of n blocks keeps a bias in 1/n², which must shrink as the run's error does.
        this.poolBlocks = Math.max(2 * FEWEST_BLOCKS, 6 * Math.sqrt(Math.sqrt((double) runBlocks)));
    }

    /**
     * Takes the epochs in order.
     *
     * @param meter null for an epoch that needs no pool
     * @param pooledSe is told the SE of the epoch's pool, at the latest by {@link #finish}
     */
    void add(SpanResult epoch, double snrDb, StreamResult stream, @Nullable SinrMeter meter, DoubleConsumer pooledSe) {
        if (meter == null) {
            StreamResult.Measured measured = Objects.requireNonNull(stream.measured());
            mean.addLong(measured, weight(epoch.blocks()));
            pooledSe.accept(measured.se());
            return;
        }
        Part part = new Part(epoch.blocks(), snrDb, stream, meter, pooledSe);
        if (!parts.isEmpty()
                && steps(parts.get(parts.size() - 1), part, !epoch.events().isEmpty())) {
            closeAll();
        } else if (openIsEnough() && (openBlocks >= poolBlocks || drifts(parts.get(openFrom), part))) {
            close(openFrom);
            openFrom = parts.size();
            openBlocks = 0;
            open = new Pool();
        }
        parts.add(part);
        open.add(meter);
        openBlocks += part.blocks();
    }

    private static boolean steps(Part before, Part after, boolean event) {
        double step = Math.abs(after.stream().boundSe() - before.stream().boundSe());
        return event
                ? step > EVENT_STEP_SE || Math.abs(after.snrDb() - before.snrDb()) > EVENT_STEP_DB
                : step > REFRESH_STEP_SE;
    }

    /** An amplitude that changes evenly by the fraction d looks like interference of d²/12 times the signal. */
    private static boolean drifts(Part first, Part next) {
        double change = (next.snrDb() - first.snrDb()) * StrictMath.log(10) / 20;
        return Objects.requireNonNull(next.stream().boundSinr()) * change * change / 12 > MOST_DRIFT;
    }

    private boolean openIsEnough() {
        return openBlocks >= FEWEST_BLOCKS && open.measurable();
    }

    private void closeAll() {
        if (openIsEnough()) {
            close(openFrom);
        }
        close(parts.size());
        open = new Pool();
        openFrom = 0;
        openBlocks = 0;
    }

    /** Measures the first {@code count} parts as one pool, and forgets them. */
    private void close(int count) {
        List<Part> members = parts.subList(0, count);
        Pool pool = new Pool();
        members.forEach(part -> pool.add(part.meter()));
        if (pool.measurable()) {
            Estimate se = pool.se(coherence);
            mean.add(se, weight(members.stream().mapToLong(Part::blocks).sum()));
            members.forEach(part -> part.pooledSe().accept(se.value()));
        } else {
            for (Part part : members) {
                StreamResult.Measured measured =
                        Objects.requireNonNull(part.stream().measured());
                mean.addBiased(measured, weight(part.blocks()));
                part.pooledSe().accept(measured.se());
            }
        }
        members.clear();
    }

    private double weight(long blocks) {
        return (double) blocks / (double) runBlocks;
    }

    StreamResult.Measured finish() {
        closeAll();
        return mean.measured();
    }
}
