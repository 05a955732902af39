package org.splitlink.validate;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.Interval;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.measure.statistics.Finding;
import org.splitlink.measure.statistics.Judgement;

/** What a validation found in one span of blocks with one design. */
record EpochOutcome(
        Expectation expectation, long blocks, Judgement judgement, List<OfStream> streams, List<OfTerm> terms) {

    /**
     * One stream at one user.
     *
     * @param finding null if nothing is claimed
     * @param hardening Var g / |E g|², null for a stream with no power
     */
    record OfStream(
            Expectation.OfStream expected,
            double sinr,
            Interval sinrCi95,
            @Nullable Finding finding,
            Estimate ergodicSe,
            @Nullable Double hardening) {
        boolean has(Verdict verdict) {
            return finding != null && finding.verdict() == verdict;
        }

        /** How tight the claim is; null without a claim or a signal. */
        @Nullable
        Double claimedOverMeasured() {
            Double claimed = expected.claimedSinr();
            return claimed == null || sinr == 0 ? null : claimed / sinr;
        }
    }

    record OfTerm(Expectation.OfTerm expected, Estimate measured) {}

    /** The streams with a claim, less built-in bounds that are 0 for want of power. */
    List<OfStream> tested(Hypothesis question) {
        return question.builtIn()
                ? powered()
                : streams.stream().filter(stream -> stream.finding() != null).toList();
    }

    List<OfStream> powered() {
        return streams.stream().filter(stream -> stream.expected().power() > 0).toList();
    }

    boolean disagreesAt(int user) {
        return streams.stream().anyMatch(stream -> stream.expected().user() == user && stream.has(Verdict.DISAGREES));
    }

    /** Users with a stream that disagrees, then those with a claim on a stream with power, then the rest. */
    List<Integer> usersByConcern() {
        return streams.stream()
                .sorted(Comparator.comparing((OfStream stream) -> !stream.has(Verdict.DISAGREES))
                        .thenComparing(stream ->
                                stream.finding() == null || stream.expected().power() == 0))
                .map(stream -> stream.expected().user())
                .distinct()
                .toList();
    }

    String user(int index) {
        return expectation.users().get(index);
    }

    double se(double sinr) {
        return expectation.coherence().spectralEfficiency(sinr);
    }

    /** As in "ue2 private". */
    String name(OfStream stream) {
        return user(stream.expected().user()) + " " + stream.expected().kind().label();
    }
}
