package org.splitlink.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.Verdict;

/**
 * What a study keeps of one case's validation.
 *
 * @param claimedSumSe over the streams with a claim, each at the least of its claimed receptions
 * @param measuredSumSe the same sum of what was measured
 * @param sentences those that follow the case's own verdict
 */
record CaseOutcome(
        StudyCase at,
        Verdict verdict,
        long blocks,
        @Nullable Long blocksNeeded,
        double claimedSumSe,
        double measuredSumSe,
        List<ReceptionOutcome> tested,
        List<String> sentences) {
    static CaseOutcome of(StudyCase at, Validation validation) {
        List<ReceptionOutcome> tested = new ArrayList<>();
        double claimed = 0;
        double measured = 0;
        for (EpochOutcome epoch : validation.epochs()) {
            List<ReceptionOutcome> receptions = epoch.tested(validation.hypothesis());
            double share = (double) epoch.blocks() / validation.blocks();
            claimed += share * sumSe(receptions, ReceptionOutcome::claimedSinr);
            measured += share * sumSe(receptions, each -> each.measured().sinr());
            tested.addAll(receptions);
        }
        return new CaseOutcome(
                at,
                validation.verdict(),
                validation.blocks(),
                validation.blocksNeeded(),
                claimed,
                measured,
                tested,
                Conclusion.details(validation));
    }

    private static double sumSe(List<ReceptionOutcome> receptions, ToDoubleFunction<ReceptionOutcome> sinr) {
        Map<Integer, Double> byStream = new TreeMap<>();
        receptions.forEach(
                each -> byStream.merge(each.reception().stream(), each.se(sinr.applyAsDouble(each)), Math::min));
        return byStream.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
