package org.splitlink.validate;

import java.util.List;
import java.util.stream.Collectors;
import org.splitlink.formats.text.Numerals;
import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.statistics.ClaimKind;
import org.splitlink.measure.statistics.Judge;
import org.splitlink.measure.statistics.Tolerance;
import org.splitlink.network.settings.Coherence;

/**
 * What a validation is to decide.
 *
 * @param claims empty to test the built-in bounds
 * @param untilDecided whether the run may end before its last block
 */
public record Hypothesis(List<Claim> claims, ClaimKind kind, Tolerance tolerance, boolean untilDecided) {
    public boolean builtIn() {
        return claims.isEmpty();
    }

    /** Differs between any two questions, so that a checkpoint is resumed only for its own. */
    public String description() {
        String figures = claims.stream()
                .map(claim -> claim.user() + "\n" + claim.stream().label() + "\n" + Numerals.format(claim.sinr()))
                .sorted()
                .collect(Collectors.joining("\n"));
        return "validate --as " + kind.label() + " --tolerance " + Numerals.format(tolerance.relative())
                + " --tolerance-se " + Numerals.format(tolerance.se())
                + (builtIn()
                        ? ""
                        : " --claims <"
                                + Long.toHexString(
                                        RandomSource.of(0).child(figures).key()) + ">")
                + (untilDecided ? " without blocks" : "");
    }

    Judge judge(Coherence coherence) {
        return new Judge(coherence, tolerance, kind);
    }
}
