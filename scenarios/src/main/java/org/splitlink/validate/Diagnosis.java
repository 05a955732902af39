package org.splitlink.validate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.design.bounds.SinrTerms;
import org.splitlink.design.bounds.UserGains;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.measure.statistics.Term;
import org.splitlink.network.Reception;

/** Looks for the mistake behind a wrong claim: one term whose omission turns the bound into the claim. */
final class Diagnosis {
    /** Wide enough for a claim with four digits, and narrow enough that chance seldom fits. */
    private static final double MATCH = 0.001;

    /** The same for a hardening bound from Monte Carlo moments, whose error an ergodic design does not work out. */
    private static final double SAMPLED_MATCH = 0.03;

    private Diagnosis() {}

    /** A sentence about the claim, or null if no single omission explains it. */
    static @Nullable String of(Design design, Reception reception, double claimedSinr) {
        if (!design.powered().contains(reception.stream())) {
            return "The design gives this stream no power.";
        }
        SinrTerms terms = design.terms(reception);
        if (design.setup().scheme().ergodic()) {
            return Math.abs(claimedSinr / terms.sinr() - 1) < (design.exactMoments() ? MATCH : SAMPLED_MATCH)
                    ? "Your formula seems to be the hardening bound, but scheme.bound is ergodic."
                    : null;
        }
        Map<String, Double> parts = new LinkedHashMap<>();
        parts.put("the variance of the stream's own gain", terms.selfInterference());
        parts.put("the coherent interference", terms.coherent());
        parts.put("the non-coherent interference", terms.noncoherent());
        parts.put(
                "the inter-cell interference",
                Term.INTER_CELL_INTERFERENCE.predict(design, reception.user(), Term.NO_STREAM));
        parts.put("the noise", terms.noise());
        parts.put("the hardware's distortion", terms.distortion());
        parts.put("the residual interference after SIC", terms.residual());
        parts.put("the part of the signal that SIC removes", (1 - terms.kept()) * terms.signal());
        double bound = terms.sinr();
        double allowed = MATCH + (bound > 0 ? 3 * Math.sqrt(design.sinrVariance(reception)) / bound : 0);
        List<String> fitting = new ArrayList<>();
        parts.forEach((name, power) -> {
            double without = bound * terms.disturbance() / (terms.disturbance() - power);
            // A term too small to move the bound explains nothing.
            if (Math.abs(claimedSinr / without - 1) < allowed + (1 - terms.kept())
                    && without > bound * (1 + 2 * allowed)) {
                fitting.add(name);
            }
        });
        double unaged = withoutAging(design, reception);
        if (Math.abs(claimedSinr / unaged - 1) < allowed && unaged > bound * (1 + 2 * allowed)) {
            fitting.add("the aging of the channel");
        }
        return fitting.isEmpty() ? null : "Your formula seems to omit " + String.join(", or ", fitting) + ".";
    }

    /** In a closed form without rays, aging only scales a user's mean gains by r. NaN for other designs. */
    private static double withoutAging(Design design, Reception reception) {
        int user = reception.user();
        if (!design.exactMoments()
                || IntStream.range(0, design.setup().sites().size())
                        .anyMatch(site -> design.channels().site(site).rays().has(user))) {
            return Double.NaN;
        }
        double scale = 1 / design.channels().site(0).correlation(user);
        UserGains aged = design.gains(user);
        UserGains fresh = new UserGains(
                RealArrays.scaled(scale, aged.meanReal()),
                RealArrays.scaled(scale, aged.meanImaginary()),
                aged.variance());
        return design.row(reception).terms(fresh).sinr();
    }
}
