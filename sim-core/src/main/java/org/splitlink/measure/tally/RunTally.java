package org.splitlink.measure.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.mac.BitLedger;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Frame;
import org.splitlink.network.timeline.Timeline;
import org.splitlink.storage.Stored;

/** Adds up a run's frames, which must come in order. It can be stored after any frame, and gives a result at any time. */
public final class RunTally {
    /** Finished epochs in their stored form, which takes half the memory of their objects. */
    private final List<byte[]> finished = new ArrayList<>();

    private final BitLedger ledger;
    private final TimeSeries series;
    private @Nullable EpochTally open;
    private long finishedBlocks;
    private long fingerprint;

    public RunTally() {
        this(new BitLedger(), new TimeSeries(), 0);
    }

    private RunTally(BitLedger ledger, TimeSeries series, long fingerprint) {
        this.ledger = ledger;
        this.series = series;
        this.fingerprint = fingerprint;
    }

    public void add(FrameRecord record, Design design) {
        Frame frame = record.frame();
        if (open == null || frame.firstBlock() == frame.epoch().firstBlock()) {
            if (open != null) {
                open.close();
            }
            begin(EpochTally.start(frame.epoch(), design));
        }
        FrameRecord.Coded coded = record.coded();
        long[] deliveredBits =
                coded == null ? new long[frame.users()] : ledger.book(frame, coded.plan(), coded.deliveries());
        Objects.requireNonNull(open).add(record, deliveredBits);
        series.add(finished.size(), record, deliveredBits);
        for (long hash : record.hashes()) {
            fingerprint = Fingerprint.chain(fingerprint, hash);
        }
    }

    private void begin(EpochTally next) {
        if (open != null) {
            finished.add(Stored.pack(open, EpochTally::write));
            finishedBlocks += open.blocks();
        }
        open = next;
    }

    /** {@code setup} gives the coherence block and the kind of link, which no timeline changes. */
    public RunResult result(Setup setup, Timeline timeline) {
        boolean coded = setup.link().symbols() == Link.Symbols.CODED;
        EpochTally last = Objects.requireNonNull(open, "no frame was counted");
        MeasuredTotals totals = new MeasuredTotals(setup.coherence(), finishedBlocks + last.blocks());
        List<SpanResult> spans = new ArrayList<>();
        for (int e = 0; e <= finished.size(); e++) {
            EpochTally epoch = e < finished.size() ? Stored.unpack(finished.get(e), EpochTally::read) : last;
            spans.add(epoch.result(setup.coherence(), coded, timeline.epochCount()));
            totals.add(spans.get(e), epoch);
        }
        return new RunResult(
                spans.size() == 1 ? spans.get(0) : totals.total(spans),
                timeline.changes() ? List.copyOf(spans) : List.of(),
                ledger.accounts(),
                series.result(spans, setup.coherence(), coded),
                HexFormat.of().toHexDigits(fingerprint));
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(finished.size() + (open == null ? 0 : 1));
        for (byte[] epoch : finished) {
            out.write(epoch);
        }
        if (open != null) {
            open.write(out);
        }
        ledger.write(out);
        series.write(out);
        out.writeLong(fingerprint);
    }

    public static RunTally read(DataInput in) throws IOException {
        List<byte[]> epochs = Stored.readList(in, from -> Stored.pack(EpochTally.read(from), EpochTally::write));
        RunTally tally = new RunTally(BitLedger.read(in), TimeSeries.read(in), in.readLong());
        for (int e = 0; e < epochs.size(); e++) {
            EpochTally epoch = Stored.unpack(epochs.set(e, new byte[0]), EpochTally::read);
            tally.series.restoreMeters(e, epoch);
            tally.begin(epoch);
        }
        return tally;
    }
}
