package org.splitlink.validate;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.measure.statistics.Finding;
import org.splitlink.measure.statistics.SinrEstimate;
import org.splitlink.network.Reception;
import org.splitlink.network.settings.Coherence;

/**
 * What a validation found for one stream at one user.
 *
 * @param finding null if nothing is claimed
 * @param hardening Var g / |E g|² as measured; null without a mean gain
 * @param diagnosis what may be wrong with a claim that disagrees
 */
record ReceptionOutcome(
        int epoch,
        Reception reception,
        ReceptionNames names,
        Coherence coherence,
        boolean powered,
        double boundSinr,
        SinrEstimate measured,
        @Nullable Finding finding,
        Estimate ergodicSe,
        @Nullable Double predictedHardening,
        @Nullable Double hardening,
        @Nullable String diagnosis) {

    String user() {
        return names.users().get(reception.user());
    }

    String stream() {
        return names.stream(reception);
    }

    String title() {
        return names.title(reception);
    }

    boolean has(Verdict verdict) {
        return finding != null && finding.verdict() == verdict;
    }

    /** Null if nothing is claimed. */
    <T> @Nullable T ofFinding(Function<Finding, @Nullable T> part) {
        return finding == null ? null : part.apply(finding);
    }

    /** Of a reception that has a claim. */
    double claimedSinr() {
        return Objects.requireNonNull(finding).comparison().claimedSinr();
    }

    /** How tight the claim is; null without a claim or a signal. */
    @Nullable
    Double claimedOverMeasured() {
        return finding == null || measured.sinr() == 0 ? null : claimedSinr() / measured.sinr();
    }

    double se(double sinr) {
        return coherence.spectralEfficiency(sinr);
    }

    /** Those that disagree, then the undecided, then those that agree, each with the largest difference in SE first. */
    static Comparator<ReceptionOutcome> worstFirst() {
        return Comparator.comparing((ReceptionOutcome each) -> !each.has(Verdict.DISAGREES))
                .thenComparing(each -> each.finding == null || !each.powered)
                .thenComparing(each -> !each.has(Verdict.INCONCLUSIVE))
                .thenComparingDouble(each -> each.finding == null
                        ? 0
                        : -Math.abs(each.se(each.claimedSinr()) - each.se(each.measured.sinr())));
    }
}
