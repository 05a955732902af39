package org.splitlink.measure.tally;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.measure.results.EpochBounds;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.TimeBin;
import org.splitlink.network.timeline.Frame;
import org.splitlink.network.timeline.Timeline;

/** Adds up a run's frames, which must come in order. It has a state after any frame, and gives a result at any time. */
public final class RunTally {
    /** The last of the epochs is still open. Later frames change nothing in a state. */
    public record State(List<EpochTally> epochs, BitLedger.State ledger, TimeSeries.State series, long fingerprint) {}

    private final Timeline timeline;
    private final List<EpochTally> ended = new ArrayList<>();
    private final BitLedger ledger;
    private final TimeSeries series;
    private @Nullable OpenEpoch open;
    private long fingerprint;

    public RunTally(Timeline timeline) {
        this.timeline = timeline;
        ledger = new BitLedger();
        series = new TimeSeries();
    }

    /** Goes on from a state of this timeline, or of one that differs only in its length. */
    public RunTally(Timeline timeline, State state) {
        this.timeline = timeline;
        ledger = new BitLedger(state.ledger());
        series = new TimeSeries(state.series());
        fingerprint = state.fingerprint();
        ended.addAll(state.epochs());
        if (!ended.isEmpty()) {
            EpochTally last = ended.remove(ended.size() - 1);
            open = new OpenEpoch(last, last.bounds(timeline));
        }
    }

    public State state() {
        return new State(epochs(), ledger.state(), series.state(), fingerprint);
    }

    /** What has been counted so far in an epoch that has begun. */
    public EpochTally epoch(int index) {
        return index < ended.size()
                ? ended.get(index)
                : Objects.requireNonNull(open).tally(false);
    }

    public EpochBounds bounds(EpochTally epoch) {
        return epoch.bounds(timeline);
    }

    private List<EpochTally> epochs() {
        List<EpochTally> epochs = new ArrayList<>(ended);
        if (open != null) {
            epochs.add(open.tally(false));
        }
        return epochs;
    }

    public void add(FrameRecord record, Design design) {
        Frame frame = record.frame();
        if (open == null || frame.firstBlock() == frame.epoch().firstBlock()) {
            if (open != null) {
                ended.add(open.tally(true));
            }
            open = new OpenEpoch(frame.epoch(), design);
        }
        FrameRecord.Coded coded = record.coded();
        long[] deliveredBits =
                coded == null ? new long[frame.users()] : ledger.book(frame, coded.plan(), coded.deliveries());
        open.add(record, deliveredBits);
        series.add(ended.size(), record, open.powered(), deliveredBits);
        for (long hash : record.hashes()) {
            fingerprint = Fingerprint.chain(fingerprint, hash);
        }
    }

    /** After at least one frame. */
    public RunResult result() {
        List<EpochTally> epochs = epochs();
        long blocks = 0;
        for (EpochTally epoch : epochs) {
            blocks += epoch.blocks();
        }
        Totals totals = new Totals(blocks);
        List<SpanResult> spans = new ArrayList<>();
        List<TimeBin> bins = new ArrayList<>();
        for (EpochTally epoch : epochs) {
            EpochBounds bounds = epoch.bounds(timeline);
            SpanResult span = epoch.result(bounds, timeline.epochCount());
            series.addResults(spans.size(), bounds, bins);
            spans.add(span);
            if (epochs.size() > 1) {
                totals.add(span, bounds, epoch);
            }
        }
        return new RunResult(
                spans.size() == 1 ? spans.get(0) : totals.result(),
                timeline.changes() ? List.copyOf(spans) : List.of(),
                ledger.accounts(),
                bins,
                HexFormat.of().toHexDigits(fingerprint));
    }
}
