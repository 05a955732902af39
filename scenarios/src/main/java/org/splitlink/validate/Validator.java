package org.splitlink.validate;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.actors.engine.FrameObserver;
import org.splitlink.design.Design;
import org.splitlink.formats.cbor.Cbor;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.FrameMeasurement;
import org.splitlink.measure.statistics.Judgement;
import org.splitlink.measure.statistics.Risk;
import org.splitlink.measure.statistics.TermMeter;
import org.splitlink.measure.tally.RunTally;

/**
 * Watches a simulation and judges each epoch. An open-ended run is tested whenever its last epoch has grown by a
 * quarter, and each of these looks spends its own part of the risk.
 */
public final class Validator implements FrameObserver {
    /**
     * The measured SINRs are not here, since the run's tally stores them.
     *
     * @param looks those that decided nothing
     * @param nextLook in blocks of the last epoch
     * @param diagnoses what to say if a claim turns out wrong, by the index of its reception
     */
    public record State(
            int looks,
            long nextLook,
            Map<Integer, String> diagnoses,
            List<TermMeter.Result> ended,
            TermMeter.@Nullable State open) {}

    /** Enough that the terms are worth reading even when the first look settles the verdict. */
    private static final long FIRST_LOOK = 10_000;

    private final Hypothesis hypothesis;
    private final int epochs;
    private final Map<Integer, String> diagnoses = new TreeMap<>();
    private final List<TermMeter.Result> ended = new ArrayList<>();
    private @Nullable TermMeter open;
    private @Nullable RunTally tally;
    private boolean diagnosed;
    private int looks;
    private long nextLook = FIRST_LOOK;

    /** The run's {@code epochs} share the hypothesis's risk. */
    public Validator(Hypothesis hypothesis, int epochs) {
        this.hypothesis = hypothesis;
        this.epochs = epochs;
    }

    @Override
    public void start(RunTally run, byte[] stored) {
        tally = run;
        if (stored.length > 0) {
            State state = read(stored);
            looks = state.looks;
            nextLook = state.nextLook;
            diagnoses.putAll(state.diagnoses);
            ended.addAll(state.ended);
            open = state.open == null ? null : new TermMeter(state.open);
        }
    }

    private static State read(byte[] stored) {
        try {
            return Cbor.read(new ByteArrayInputStream(stored), State.class);
        } catch (IOException e) {
            throw new UncheckedIOException("the stored validation cannot be read", e);
        }
    }

    @Override
    public byte[] state() {
        return Cbor.bytes(new State(looks, nextLook, diagnoses, ended, open == null ? null : open.state()));
    }

    @Override
    public boolean observe(int epoch, Design design, FrameMeasurement frame) {
        if (open == null || epoch > ended.size()) {
            if (open != null) {
                ended.add(open.result());
            }
            open = new TermMeter(design);
        }
        if (!diagnosed) {
            diagnose(design);
            diagnosed = true;
        }
        open.add(design, frame);
        if (isOpenEnded(epoch) && open.blocks() >= nextLook) {
            if (isSettled(epoch)) {
                return false;
            }
            looks++;
            nextLook = open.blocks() + open.blocks() / 4;
        }
        return true;
    }

    /** The sentences are stored, because a resumed run that has no blocks left never sees its design. */
    private void diagnose(Design design) {
        hypothesis
                .claimsByReception(ReceptionNames.of(design.setup(), design.layout()))
                .forEach((reception, sinr) -> {
                    String diagnosis = Diagnosis.of(design, reception, sinr);
                    if (diagnosis != null) {
                        diagnoses.put(reception.index(), diagnosis);
                    }
                });
    }

    /** Whether more blocks would be of no use. */
    private boolean isSettled(int last) {
        Judgement judgement = test(last).judgement();
        return judgement.verdict() != Verdict.INCONCLUSIVE
                || IntStream.range(0, last)
                        .anyMatch(epoch -> test(epoch).judgement().verdict() == Verdict.DISAGREES)
                || judgement.findings().stream()
                        .filter(finding -> finding.verdict() == Verdict.INCONCLUSIVE)
                        .allMatch(finding -> finding.comparison().claimErrorDominates());
    }

    private boolean isOpenEnded(int epoch) {
        return hypothesis.untilDecided() && epoch == epochs - 1;
    }

    private EpochJudgement test(int epoch) {
        Risk risk = hypothesis.risk().among(epochs);
        return new EpochJudgement(
                Objects.requireNonNull(tally), epoch, hypothesis, isOpenEnded(epoch) ? risk.atLook(looks) : risk);
    }

    /** What is known now. */
    public Validation result() {
        List<EpochOutcome> outcomes = new ArrayList<>();
        ended.forEach(terms -> outcomes.add(test(outcomes.size()).outcome(terms, diagnoses)));
        if (open != null) {
            outcomes.add(test(outcomes.size()).outcome(open.result(), diagnoses));
        }
        return new Validation(hypothesis, outcomes, epochs, looks + 1);
    }
}
