package org.splitlink.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.splitlink.design.Design;
import org.splitlink.link.Ledger;
import org.splitlink.results.RunResult;
import org.splitlink.results.SpanResult;
import org.splitlink.settings.Link;
import org.splitlink.settings.Setup;
import org.splitlink.storage.Stored;
import org.splitlink.timeline.Frame;
import org.splitlink.timeline.Timeline;

/** Adds up a run's frames, which must come in order. It can be stored after any frame, and gives a result at any time. */
public final class RunTally {
    private final List<EpochTally> epochs;
    private final Ledger ledger;
    private final TimeSeries series;
    private long fingerprint;

    public RunTally() {
        this(new ArrayList<>(), new Ledger(), new TimeSeries(), 0);
    }

    private RunTally(List<EpochTally> epochs, Ledger ledger, TimeSeries series, long fingerprint) {
        this.epochs = epochs;
        this.ledger = ledger;
        this.series = series;
        this.fingerprint = fingerprint;
    }

    public void add(FrameRecord record, Design design) {
        Frame frame = record.frame();
        if (epochs.isEmpty() || frame.firstBlock() == frame.epoch().firstBlock()) {
            if (!epochs.isEmpty()) {
                epochs.get(epochs.size() - 1).close();
            }
            epochs.add(EpochTally.start(frame.epoch(), design));
        }
        FrameRecord.Coded coded = record.coded();
        long[] deliveredBits =
                coded == null ? new long[frame.users()] : ledger.book(frame, coded.plan(), coded.deliveries());
        epochs.get(epochs.size() - 1).add(record, deliveredBits);
        series.add(epochs.size() - 1, record, deliveredBits);
        for (long hash : record.hashes()) {
            fingerprint = Fingerprint.chain(fingerprint, hash);
        }
    }

    /** {@code setup} gives the coherence block and the kind of link, which no timeline changes. */
    public RunResult result(Setup setup, Timeline timeline) {
        boolean coded = setup.link().symbols() == Link.Symbols.CODED;
        List<SpanResult> spans = epochs.stream()
                .map(epoch -> epoch.result(setup.coherence(), coded, timeline.epochCount()))
                .toList();
        return new RunResult(
                Totals.of(spans, epochs),
                timeline.changes() ? spans : List.of(),
                ledger.accounts(),
                series.result(spans, setup.coherence(), coded),
                HexFormat.of().toHexDigits(fingerprint));
    }

    public void write(DataOutput out) throws IOException {
        Stored.writeList(epochs, out, EpochTally::write);
        ledger.write(out);
        series.write(out);
        out.writeLong(fingerprint);
    }

    public static RunTally read(DataInput in) throws IOException {
        return new RunTally(Stored.readList(in, EpochTally::read), Ledger.read(in), TimeSeries.read(in), in.readLong());
    }
}
