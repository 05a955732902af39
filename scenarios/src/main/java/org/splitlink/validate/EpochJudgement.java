package org.splitlink.validate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.EpochBounds;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Comparison;
import org.splitlink.measure.statistics.Finding;
import org.splitlink.measure.statistics.Judgement;
import org.splitlink.measure.statistics.Risk;
import org.splitlink.measure.statistics.SinrEstimate;
import org.splitlink.measure.statistics.SinrStatistic;
import org.splitlink.measure.statistics.Term;
import org.splitlink.measure.statistics.TermMeter;
import org.splitlink.measure.tally.EpochTally;
import org.splitlink.measure.tally.RunTally;
import org.splitlink.network.Reception;

/** One epoch's claims beside the SINRs that the run's tally has measured so far. */
final class EpochJudgement {
    private final int epoch;
    private final EpochTally tally;
    private final EpochBounds bounds;
    private final ReceptionNames names;
    /** By reception: the built-in bound and its measurement. */
    private final List<Comparison> builtIn;

    private final Map<Reception, Finding> findings = new HashMap<>();
    private final Judgement judgement;

    EpochJudgement(RunTally run, int epoch, Hypothesis hypothesis, Risk risk) {
        this.epoch = epoch;
        tally = run.epoch(epoch);
        bounds = run.bounds(tally);
        names = ReceptionNames.of(bounds.setup(), bounds.layout());
        List<Reception> receptions = bounds.layout().receptions();
        builtIn = new ArrayList<>(Collections.nCopies(
                receptions.size(),
                new Comparison(
                        SinrStatistic.of(bounds.setup()),
                        SinrEstimate.ofSilence(tally.blocks()),
                        0,
                        0,
                        Long.MAX_VALUE)));
        List<Comparison> powered = tally.comparisons(bounds);
        for (int i = 0; i < powered.size(); i++) {
            builtIn.set(bounds.powered().get(i).index(), powered.get(i));
        }
        Map<Reception, Double> claims = hypothesis.claimsByReception(names);
        Map<Reception, Comparison> tested = new LinkedHashMap<>();
        for (Reception reception : receptions) {
            Comparison bound = builtIn.get(reception.index());
            Double claimed = claims.get(reception);
            if (claimed != null) {
                tested.put(
                        reception,
                        new Comparison(bound.statistic(), bound.measured(), claimed, 0, bound.momentBlocks()));
            } else if (hypothesis.builtIn()) {
                tested.put(reception, bound);
            }
        }
        judgement = hypothesis.judge(bounds.coherence()).judge(List.copyOf(tested.values()), risk);
        tested.keySet()
                .forEach(reception ->
                        findings.put(reception, judgement.findings().get(findings.size())));
    }

    Judgement judgement() {
        return judgement;
    }

    /** {@code diagnoses} go by the receptions' indices. */
    EpochOutcome outcome(TermMeter.Result terms, Map<Integer, String> diagnoses) {
        Map<List<?>, TermMeter.Measured> ofGains = new HashMap<>();
        for (TermMeter.Measured each : terms.terms()) {
            TermMeter.Predicted at = each.predicted();
            if (at.term().scope() == Term.Scope.DECODED) {
                ofGains.put(List.of(at.term(), at.user(), at.stream()), each);
            }
        }
        List<ReceptionOutcome> receptions = new ArrayList<>();
        for (Reception reception : bounds.layout().receptions()) {
            TermMeter.Measured variance =
                    ofGains.get(List.of(Term.SELF_INTERFERENCE, reception.user(), reception.stream()));
            TermMeter.Measured signal = ofGains.get(List.of(Term.SIGNAL, reception.user(), reception.stream()));
            Finding finding = findings.get(reception);
            receptions.add(new ReceptionOutcome(
                    epoch,
                    reception,
                    names,
                    bounds.coherence(),
                    terms.powers()[reception.stream()] > 0,
                    builtIn.get(reception.index()).claimedSinr(),
                    builtIn.get(reception.index()).measured(),
                    finding,
                    terms.ergodicSes().get(reception.index()),
                    ratio(variance, signal, each -> each.predicted().value()),
                    ratio(variance, signal, each -> each.measured().value()),
                    finding != null && finding.verdict() == Verdict.DISAGREES
                            ? diagnoses.get(reception.index())
                            : null));
        }
        boolean exactMoments = builtIn.stream().allMatch(bound -> bound.claimVariance() == 0);
        return new EpochOutcome(
                epoch,
                tally.firstBlock(),
                tally.blocks(),
                names,
                tally.design().snrDb(),
                exactMoments,
                bounds.setup().scheme().ergodic(),
                judgement,
                receptions,
                terms);
    }

    private static @Nullable Double ratio(
            TermMeter.@Nullable Measured above,
            TermMeter.@Nullable Measured below,
            ToDoubleFunction<TermMeter.Measured> figure) {
        double ratio =
                above == null || below == null ? Double.NaN : figure.applyAsDouble(above) / figure.applyAsDouble(below);
        return Double.isFinite(ratio) ? ratio : null;
    }
}
