package org.splitlink.config.scenario;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Numerals;
import org.splitlink.network.AntennaArray;
import org.splitlink.network.Fading;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scattering;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Timeline;

/** Warns where the covariance formula, which takes sin(φ + δ) as sin φ + δ·cos φ, is far from Gaussian angles. */
final class SmallAngleCheck {
    /** At this phase error a cluster's covariance is off by about a third of its Frobenius norm. */
    private static final double MOST_RADIANS = 0.25;

    private static final int LOOKS_AT_MOTION = 64;
    private static final int DIRECTIONS = 90;

    private SmallAngleCheck() {}

    static void check(Document written, Scenario scenario, Collection<String> warnings) {
        Setup first = scenario.setup();
        if (first.scattering().model() != Scattering.Model.SMALL_ANGLE) {
            return;
        }
        Document spread = written.at("scattering.angular_spread_deg");
        String opening = "is " + Numerals.format(first.scattering().angularSpreadDeg())
                + ", and the small-angle formula does not hold ";
        String remedy =
                ": the figures are the formula's, not those of Gaussian angles; scattering.model: gaussian is exact";
        Set<String> judged = new HashSet<>();
        if (written.get("drop").isPresent()) {
            // A drop has clusters in all directions, so its warning must not come and go with the seed.
            first.users().forEach(user -> judged.add(user.name()));
            if (meanPhaseError(first) > MOST_RADIANS) {
                warnings.add(spread.message(opening + "for much of the drop at so wide a spread" + remedy));
            }
        }
        Timeline timeline = new Timeline(scenario);
        for (long block : blocksToCheck(scenario)) {
            for (User user : timeline.setupAt(block).users()) {
                String cluster = judged.contains(user.name()) ? null : failingCluster(first, user);
                if (cluster != null) {
                    warnings.add(spread.message(
                            opening + "for " + cluster + (block > 0 ? " in block " + block : "") + remedy));
                    return;
                }
            }
        }
    }

    private static @Nullable String failingCluster(Setup setup, User user) {
        for (int site = 0; site < user.links().size(); site++) {
            if (user.links().get(site) instanceof Fading.Clustered link) {
                for (double angleDeg : link.anglesDeg()) {
                    if (phaseError(setup.array(), setup.scattering().spreadDegOf(link), angleDeg) > MOST_RADIANS) {
                        return "the cluster of user " + user.name() + " at " + Math.round(angleDeg) + " degrees"
                                + ErrorPlace.atSite(setup, site)
                                + (link.angularSpreadDeg() == null
                                        ? ""
                                        : ", with its own spread of " + Numerals.format(link.angularSpreadDeg()));
                    }
                }
            }
        }
        return null;
    }

    /**
     * The phase that the formula leaves out, one standard deviation from the cluster's angle, at the longest lag that
     * matters: where the correlation has decayed, or at half the aperture.
     */
    private static double phaseError(AntennaArray array, double spreadDeg, double angleDeg) {
        double spread = Math.toRadians(spreadDeg);
        double sine = Math.abs(StrictMath.sin(Math.toRadians(angleDeg)));
        double width = spread * Math.abs(StrictMath.cos(Math.toRadians(angleDeg)));
        double lag = Math.min(Math.PI * array.spacingWavelengths() * (array.antennas() - 1), 1 / width);
        return lag * spread * spread * (sine / 2 + width / 3);
    }

    private static double meanPhaseError(Setup setup) {
        double sum = 0;
        for (int i = 0; i < DIRECTIONS; i++) {
            sum += Math.min(
                    1, phaseError(setup.array(), setup.scattering().angularSpreadDeg(), 90 * (i + 0.5) / DIRECTIONS));
        }
        return sum / DIRECTIONS;
    }

    private static Set<Long> blocksToCheck(Scenario scenario) {
        Set<Long> blocks = new TreeSet<>(Set.of(0L));
        boolean moving = scenario.setup().hasMovingUser();
        for (Scenario.Change change : scenario.timeline()) {
            moving |= change.setup().hasMovingUser();
            blocks.add(Math.min(change.block(), scenario.blocks() - 1));
        }
        for (int look = 1; moving && look <= LOOKS_AT_MOTION; look++) {
            blocks.add((scenario.blocks() - 1) * look / LOOKS_AT_MOTION);
        }
        return blocks;
    }
}
