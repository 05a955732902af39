package org.splitlink.validate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.statistics.Term;

/** Looks for the slip behind a wrong claim: one term whose omission turns the bound into the claim. */
final class Diagnosis {
    /** Wide enough for a claim with four digits, and narrow enough that chance seldom fits. */
    private static final double MATCH = 0.001;

    private record Part(String name, double power) {}

    private Diagnosis() {}

    /** A sentence about the claim, or null if no single slip explains it. */
    static @Nullable String of(ClosedForms forms, StreamKind kind, double claimedSinr) {
        int stream = kind.index(forms.user(), forms.users());
        if (forms.design().power(stream) == 0) {
            return "The design gives this stream no power.";
        }
        double kept = kind == StreamKind.PRIVATE ? forms.signalKept() : 1;
        double signal = forms.value(Term.SIGNAL, stream);
        List<Part> parts = new ArrayList<>(List.of(
                new Part("the variance of the stream's own gain", forms.value(Term.SELF_INTERFERENCE, stream)),
                new Part("the coherent interference", forms.sumOverPrivates(Term.COHERENT_INTERFERENCE, stream)),
                new Part("the non-coherent interference", forms.sumOverPrivates(Term.NONCOHERENT_INTERFERENCE, stream)),
                new Part("the noise", 1)));
        if (kind == StreamKind.PRIVATE) {
            parts.add(new Part("what SIC leaves behind", forms.commonLeft()));
            parts.add(new Part("the signal that SIC takes away", (1 - kept) * signal));
        }
        double disturbance = parts.stream().mapToDouble(Part::power).sum();
        double bound = forms.bound(kind);
        double allowed = MATCH + (bound > 0 ? 3 * Math.sqrt(forms.boundVariance(kind)) / bound : 0);
        List<String> fitting = new ArrayList<>();
        for (Part part : parts) {
            double without = kept * signal / (disturbance - part.power());
            // A term too small to move the bound explains nothing.
            if (Math.abs(claimedSinr / without - 1) < allowed + (1 - kept) && without > bound * (1 + 2 * allowed)) {
                fitting.add(part.name());
            }
        }
        return fitting.isEmpty()
                ? null
                : "The claim is what the bound gives without " + String.join(", or without ", fitting) + ".";
    }
}
