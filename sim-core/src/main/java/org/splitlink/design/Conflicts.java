package org.splitlink.design;

import java.util.HashSet;
import java.util.Set;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.UnsupportedSetupException;

/** The combinations of settings that make no sense. */
final class Conflicts {
    private Conflicts() {}

    /** Throws {@link UnsupportedSetupException} for the first that applies. */
    static void refuse(Setup setup, Rules rules) {
        Scheme scheme = setup.scheme();
        if (setup.users().isEmpty()) {
            throw new UnsupportedSetupException("users is empty, but a cell needs at least one user");
        }
        refusePilots(setup, rules);
        if (scheme.rateSplitting()
                && rules.canceller().signalKept(setup.coherence().dataSamples()) <= 0) {
            throw new UnsupportedSetupException("scheme.sic is " + scheme.sic() + ", which leaves nothing of a block"
                    + " with so few data samples; raise coherence.samples or lower coherence.pilot_samples");
        }
        if (scheme.momentBlocks() < 2) {
            throw new UnsupportedSetupException(
                    "scheme.moment_blocks is " + scheme.momentBlocks() + ", but must be at least 2");
        }
        if (scheme.rateSplitting() && scheme.commonWeights() instanceof Scheme.ListedWeights listed) {
            refuseWeights(RealArrays.of(listed.weights()), setup.users().size());
        }
    }

    private static void refusePilots(Setup setup, Rules rules) {
        Set<Integer> pilots = new HashSet<>();
        for (User user : setup.users()) {
            pilots.add(user.pilot());
        }
        if (pilots.size() > setup.coherence().pilotSamples()) {
            throw new UnsupportedSetupException("the users have " + pilots.size() + " different pilots, but only"
                    + " coherence.pilot_samples (" + setup.coherence().pilotSamples() + ") can be orthogonal");
        }
        if (pilots.size() > 1 && rules.precoder().needsOnePilot()) {
            throw new UnsupportedSetupException(
                    "scheme.precoder is " + setup.scheme().precoder()
                            + ", which needs all users on one pilot, but they have " + pilots.size());
        }
    }

    private static void refuseWeights(double[] weights, int users) {
        if (weights.length != users) {
            throw new UnsupportedSetupException(
                    "scheme.common_weights lists " + weights.length + " weights, but there are " + users + " users");
        }
        if (RealArrays.min(weights) == 0 && weights[RealArrays.indexOfMax(weights)] == 0) {
            throw new UnsupportedSetupException(
                    "scheme.common_weights are all zero, which gives the common stream no direction");
        }
    }
}
