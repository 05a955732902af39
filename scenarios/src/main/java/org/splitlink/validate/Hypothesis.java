package org.splitlink.validate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.splitlink.formats.text.Numerals;
import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.statistics.ClaimKind;
import org.splitlink.measure.statistics.Judge;
import org.splitlink.measure.statistics.Risk;
import org.splitlink.measure.statistics.Tolerance;
import org.splitlink.network.Reception;
import org.splitlink.network.settings.Coherence;

/**
 * What a validation is to decide.
 *
 * @param claims as a {@link ClaimSource} gives them; empty to test the built-in bounds
 * @param untilDecided whether the run may end before its last block
 */
public record Hypothesis(List<Claim> claims, ClaimKind kind, Tolerance tolerance, Risk risk, boolean untilDecided) {
    public boolean builtIn() {
        return claims.isEmpty();
    }

    /** Differs between any two hypotheses, so that a checkpoint is resumed only for its own. */
    public String description() {
        String figures = claims.stream()
                .map(claim -> claim.user() + "\n" + claim.stream() + "\n" + Numerals.format(claim.sinr()))
                .sorted()
                .collect(Collectors.joining("\n"));
        return "validate --as " + kind.label() + " --tolerance " + Numerals.format(tolerance.relative())
                + " --tolerance-se " + Numerals.format(tolerance.se())
                + (builtIn()
                        ? ""
                        : " --claims <"
                                + Long.toHexString(
                                        RandomSource.of(0).child(figures).key()) + ">")
                + (risk.equals(Risk.PER_RUN) ? "" : " with " + risk)
                + (untilDecided ? " without blocks" : "");
    }

    Map<Reception, Double> claimsByReception(ReceptionNames names) {
        Map<Reception, Double> sinrs = new HashMap<>();
        claims.forEach(claim ->
                sinrs.put(names.find(claim.user(), claim.stream(), IllegalArgumentException::new), claim.sinr()));
        return sinrs;
    }

    /** What the tested figures are called. */
    String noun() {
        return builtIn() ? "bound" : "claim";
    }

    Judge judge(Coherence coherence) {
        return new Judge(coherence, tolerance, kind);
    }
}
