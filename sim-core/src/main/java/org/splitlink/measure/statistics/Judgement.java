package org.splitlink.measure.statistics;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.splitlink.measure.results.Verdict;

/** The outcome for a set of claims, with the findings in the order of the comparisons. */
public record Judgement(List<Finding> findings) {
    public Verdict verdict() {
        return combine(findings.stream().map(Finding::verdict).toList());
    }

    /** One disagreement settles it, and agreement takes all. */
    public static Verdict combine(List<Verdict> verdicts) {
        if (verdicts.contains(Verdict.DISAGREES)) {
            return Verdict.DISAGREES;
        }
        return verdicts.isEmpty() || verdicts.contains(Verdict.INCONCLUSIVE) ? Verdict.INCONCLUSIVE : Verdict.AGREES;
    }

    /** The index of the finding that is furthest from a verdict. There must be one. */
    public int hardest() {
        return findings.indexOf(Collections.max(
                findings,
                Comparator.comparingLong(Finding::momentBlocksNeeded).thenComparingLong(Finding::blocksNeeded)));
    }

    public long blocksNeeded() {
        return findings.stream().mapToLong(Finding::blocksNeeded).max().orElse(0);
    }

    public long momentBlocksNeeded() {
        return findings.stream().mapToLong(Finding::momentBlocksNeeded).max().orElse(0);
    }
}
