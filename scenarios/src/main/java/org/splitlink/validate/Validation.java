package org.splitlink.validate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Judgement;
import org.splitlink.report.figures.VerdictNotes;

/** The outcome of a validation. */
public final class Validation {
    private final Hypothesis hypothesis;
    private final List<EpochOutcome> epochs;
    private final int plannedEpochs;
    private final int looks;

    Validation(Hypothesis hypothesis, List<EpochOutcome> epochs, int plannedEpochs, int looks) {
        this.hypothesis = hypothesis;
        this.epochs = List.copyOf(epochs);
        this.plannedEpochs = plannedEpochs;
        this.looks = looks;
    }

    public Verdict verdict() {
        List<Verdict> verdicts = new ArrayList<>();
        epochs.forEach(epoch -> verdicts.add(epoch.judgement().verdict()));
        if (epochs.size() < plannedEpochs) {
            verdicts.add(Verdict.INCONCLUSIVE);
        }
        return Judgement.combine(verdicts);
    }

    /** The run's result with these verdicts in place of its own. */
    public RunResult applyTo(RunResult run) {
        List<SpanResult> spans = new ArrayList<>();
        for (int i = 0; i < run.epochs().size(); i++) {
            Verdict verdict = i < epochs.size() ? epochs.get(i).judgement().verdict() : Verdict.INCONCLUSIVE;
            spans.add(run.epochs().get(i).with(verdict, null));
        }
        return new RunResult(run.total().with(verdict(), null), spans, run.accounts(), run.series(), run.fingerprint());
    }

    Hypothesis hypothesis() {
        return hypothesis;
    }

    List<EpochOutcome> epochs() {
        return epochs;
    }

    /** Of all epochs. */
    List<ReceptionOutcome> receptions() {
        return epochs.stream().flatMap(epoch -> epoch.receptions().stream()).toList();
    }

    /** The epoch to show in full: the first that disagrees, or else the undecided one that needs most blocks. */
    EpochOutcome epochToShow() {
        return epochs.stream()
                .filter(epoch -> epoch.judgement().verdict() == Verdict.DISAGREES)
                .findFirst()
                .orElseGet(() -> Collections.max(
                        epochs,
                        Comparator.comparingLong(epoch -> epoch.judgement().blocksNeeded())));
    }

    boolean hasTimeline() {
        return plannedEpochs > 1;
    }

    int looks() {
        return looks;
    }

    long blocks() {
        return epochs.stream().mapToLong(EpochOutcome::blocks).sum();
    }

    /** For the epoch that needs most; null unless the verdict is open. */
    @Nullable
    Long blocksNeeded() {
        return mostNeeded(Judgement::blocksNeeded);
    }

    /** Null unless Monte Carlo moments stand in the way of a verdict. */
    @Nullable
    Long momentBlocksNeeded() {
        return mostNeeded(Judgement::momentBlocksNeeded);
    }

    private @Nullable Long mostNeeded(ToLongFunction<Judgement> need) {
        long most = epochs.stream()
                .map(EpochOutcome::judgement)
                .mapToLong(need)
                .max()
                .orElse(0);
        return verdict() == Verdict.INCONCLUSIVE && most > 0 ? VerdictNotes.roundedUp(most) : null;
    }
}
