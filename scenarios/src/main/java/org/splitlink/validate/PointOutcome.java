package org.splitlink.validate;

import java.util.List;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Judgement;

/** The tested drops of one point. */
record PointOutcome(int point, List<CaseOutcome> drops) {
    Verdict verdict() {
        return Judgement.combine(drops.stream().map(CaseOutcome::verdict).toList());
    }

    double claimedSumSe() {
        return drops.stream().mapToDouble(CaseOutcome::claimedSumSe).average().orElseThrow();
    }

    double measuredSumSe() {
        return drops.stream().mapToDouble(CaseOutcome::measuredSumSe).average().orElseThrow();
    }

    long blocks() {
        return drops.stream().mapToLong(CaseOutcome::blocks).sum();
    }
}
