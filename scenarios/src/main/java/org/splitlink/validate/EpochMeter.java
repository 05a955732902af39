package org.splitlink.validate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.splitlink.measure.statistics.Comparison;
import org.splitlink.measure.statistics.Finding;
import org.splitlink.measure.statistics.FrameMeasurement;
import org.splitlink.measure.statistics.Judgement;
import org.splitlink.measure.statistics.Risk;
import org.splitlink.measure.statistics.SinrEstimate;
import org.splitlink.measure.statistics.SinrMeter;
import org.splitlink.measure.statistics.TermMeter;

/** Measures the epoch that is being simulated. */
final class EpochMeter {
    private final Expectation expectation;

    /** In the order of the expectation's streams. */
    private final List<SinrMeter> sinrs = new ArrayList<>();

    private final List<TermMeter> terms = new ArrayList<>();

    EpochMeter(Expectation expectation) {
        this.expectation = expectation;
        for (int i = 0; i < expectation.streams().size(); i++) {
            sinrs.add(new SinrMeter());
        }
        for (int user = 0; user < expectation.users().size(); user++) {
            terms.add(new TermMeter(user, expectation.powers(), expectation.coherence()));
        }
    }

    Expectation expectation() {
        return expectation;
    }

    long blocks() {
        return sinrs.get(0).blocks();
    }

    void add(FrameMeasurement frame) {
        for (int i = 0; i < sinrs.size(); i++) {
            Expectation.OfStream stream = expectation.streams().get(i);
            sinrs.get(i).add(frame.receptions().get(2 * stream.user() + (stream.kind() == StreamKind.COMMON ? 0 : 1)));
        }
        terms.forEach(meter -> meter.add(frame));
    }

    /** Tests the streams that have a claim, in their order. */
    Judgement judge(Hypothesis question, Risk risk) {
        List<Comparison> comparisons = new ArrayList<>();
        for (int i = 0; i < sinrs.size(); i++) {
            Expectation.OfStream stream = expectation.streams().get(i);
            if (stream.claimedSinr() != null) {
                comparisons.add(new Comparison(
                        sinrs.get(i), stream.claimedSinr(), stream.claimVariance(), expectation.momentBlocks()));
            }
        }
        return question.judge(expectation.coherence()).judge(comparisons, risk);
    }

    EpochOutcome outcome(Hypothesis question, Risk risk) {
        Judgement judgement = judge(question, risk);
        Iterator<Finding> findings = judgement.findings().iterator();
        List<EpochOutcome.OfStream> streams = new ArrayList<>();
        for (int i = 0; i < sinrs.size(); i++) {
            Expectation.OfStream expected = expectation.streams().get(i);
            TermMeter meter = terms.get(expected.user());
            int stream = expected.kind().index(expected.user(), terms.size());
            SinrEstimate measured = sinrs.get(i).estimate();
            streams.add(new EpochOutcome.OfStream(
                    expected,
                    measured.sinr(),
                    measured.interval95(),
                    expected.claimedSinr() == null ? null : findings.next(),
                    meter.ergodicSe(stream),
                    expected.power() > 0 ? meter.hardening(stream) : null));
        }
        List<EpochOutcome.OfTerm> measuredTerms = expectation.terms().stream()
                .map(term ->
                        new EpochOutcome.OfTerm(term, terms.get(term.user()).measured(term.term(), term.stream())))
                .toList();
        return new EpochOutcome(expectation, blocks(), judgement, streams, measuredTerms);
    }

    void write(DataOutput out) throws IOException {
        StoredRecords.write(expectation, out);
        for (SinrMeter meter : sinrs) {
            meter.write(out);
        }
        for (TermMeter meter : terms) {
            meter.write(out);
        }
    }

    static EpochMeter read(DataInput in) throws IOException {
        EpochMeter epoch = new EpochMeter(StoredRecords.read(in, Expectation.class));
        for (int i = 0; i < epoch.sinrs.size(); i++) {
            epoch.sinrs.set(i, SinrMeter.read(in));
        }
        for (TermMeter meter : epoch.terms) {
            meter.restore(in);
        }
        return epoch;
    }
}
