package org.splitlink.validate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.actors.FrameObserver;
import org.splitlink.design.Design;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.FrameMeasurement;
import org.splitlink.measure.statistics.Judgement;
import org.splitlink.measure.statistics.Risk;
import org.splitlink.storage.Stored;

/**
 * Watches a simulation and judges each epoch. An open-ended run is looked at whenever its last epoch has grown by a
 * quarter, and each look spends its own part of the risk.
 */
public final class Validator implements FrameObserver {
    /** Enough that the terms are worth reading even when the first look settles the verdict. */
    private static final long FIRST_LOOK = 10_000;

    private static final int TERM_BYTES = 1500;

    private final Hypothesis question;
    private final int epochs;
    private final Risk epochRisk;
    private final List<EpochOutcome> finished = new ArrayList<>();
    private @Nullable EpochMeter current;

    /** The looks that decided nothing. */
    private int looks;

    private long nextLook = FIRST_LOOK;

    /** The run's {@code epochs} share its risk. */
    public Validator(Hypothesis question, int epochs) {
        this.question = question;
        this.epochs = epochs;
        epochRisk = Risk.PER_RUN.among(epochs);
    }

    /** About the heap that one epoch's terms take until they are saved, as records and as JSON. */
    static long resultBytes(int users) {
        return 2L * users * (users + 6) * TERM_BYTES;
    }

    @Override
    public boolean observe(int epoch, Design design, FrameMeasurement frame) {
        EpochMeter meter = current;
        if (meter == null || meter.expectation().epoch() != epoch) {
            if (meter != null) {
                finished.add(meter.outcome(question, epochRisk));
            }
            meter = new EpochMeter(Expectation.of(epoch, frame.firstBlock(), design, question));
            current = meter;
        }
        meter.add(frame);
        if (isOpenEnded(meter) && meter.blocks() >= nextLook) {
            if (settles(meter.judge(question, risk(meter)))) {
                return false;
            }
            looks++;
            nextLook = meter.blocks() + meter.blocks() / 4;
        }
        return true;
    }

    /** Whether more blocks would be of no use. */
    private boolean settles(Judgement judgement) {
        return judgement.verdict() != Verdict.INCONCLUSIVE
                || finished.stream().anyMatch(epoch -> epoch.judgement().verdict() == Verdict.DISAGREES)
                || judgement.findings().stream()
                        .filter(finding -> finding.verdict() == Verdict.INCONCLUSIVE)
                        .allMatch(finding -> finding.comparison().claimErrorDominates());
    }

    private boolean isOpenEnded(EpochMeter meter) {
        return question.untilDecided() && meter.expectation().epoch() == epochs - 1;
    }

    private Risk risk(EpochMeter meter) {
        return isOpenEnded(meter) ? epochRisk.atLook(looks) : epochRisk;
    }

    /** What is known now. */
    public Validation result() {
        List<EpochOutcome> all = new ArrayList<>(finished);
        if (current != null) {
            all.add(current.outcome(question, risk(current)));
        }
        return new Validation(question, all, epochs, looks + 1);
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeInt(looks);
        out.writeLong(nextLook);
        Stored.writeList(finished, out, StoredRecords::write);
        out.writeBoolean(current != null);
        if (current != null) {
            current.write(out);
        }
    }

    @Override
    public void read(DataInput in) throws IOException {
        looks = in.readInt();
        nextLook = in.readLong();
        finished.clear();
        finished.addAll(Stored.readList(in, from -> StoredRecords.read(from, EpochOutcome.class)));
        current = in.readBoolean() ? EpochMeter.read(in) : null;
    }
}
