package org.splitlink.validate;

import java.util.List;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Judgement;
import org.splitlink.measure.statistics.TermMeter;

/**
 * What a validation found in one span of blocks with one design.
 *
 * @param snrDb by user
 */
record EpochOutcome(
        int index,
        long firstBlock,
        long blocks,
        ReceptionNames names,
        double[] snrDb,
        boolean exactMoments,
        boolean ergodic,
        Judgement judgement,
        List<ReceptionOutcome> receptions,
        TermMeter.Result terms) {

    /** The receptions with a claim, less built-in bounds that are 0 for want of power. */
    List<ReceptionOutcome> tested(Hypothesis hypothesis) {
        return hypothesis.builtIn()
                ? powered()
                : receptions.stream().filter(each -> each.finding() != null).toList();
    }

    List<ReceptionOutcome> powered() {
        return receptions.stream().filter(ReceptionOutcome::powered).toList();
    }

    boolean disagreesAt(int user) {
        return names.layout().receptionsAt(user).stream()
                .anyMatch(reception -> receptions.get(reception.index()).has(Verdict.DISAGREES));
    }

    /** In the order of their worst receptions. */
    List<Integer> usersWorstFirst() {
        return receptions.stream()
                .sorted(ReceptionOutcome.worstFirst())
                .map(each -> each.reception().user())
                .distinct()
                .toList();
    }
}
