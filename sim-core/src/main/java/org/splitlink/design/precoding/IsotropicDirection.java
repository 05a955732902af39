package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/**
 * The random direction that stands in for a zero one, where a site knows nothing of some users' channels. Their reports
 * are then white noise, so it is the sum of those, at unit mean power.
 */
public final class IsotropicDirection implements Directions, Beamformer {
    private final SiteStatistics site;
    private final Ids blind;

    public IsotropicDirection(SiteStatistics site, Ids blind) {
        this.site = site;
        this.blind = blind;
    }

    /** The same private directions, but for isotropic ones toward the served users whose estimates are zero. */
    public static Directions whereBlind(Directions given, Estimation estimation, Ids served) {
        Map<Integer, IsotropicDirection> replaced = new TreeMap<>();
        for (int i = 0; i < served.size(); i++) {
            if (estimation.isBlindTo(served.get(i))) {
                replaced.put(i, new IsotropicDirection(estimation.site(), Ids.of(served.get(i))));
            }
        }
        return replaced.isEmpty()
                ? given
                : new Replacing(given, replaced, estimation.site().antennas());
    }

    @Override
    public Beamformer newBeamformer() {
        return this;
    }

    @Override
    public List<BeamMoments> closedForm() {
        double[] variances = new double[site.users()];
        Arrays.setAll(variances, user -> site.channelPower(user) / site.antennas());
        return List.of(new BeamMoments(1, new double[site.users()], new double[site.users()], variances));
    }

    @Override
    public void form(BlockArray observations, BlockArray estimates, BlockArray beams) {
        float scale = (float) (1 / Math.sqrt((double) blind.size() * site.antennas()));
        beams.clear();
        for (int user : blind.toArray()) {
            Kernels.addScaled(scale, observations.part(user, site.antennas()), beams);
        }
    }

    private record Replacing(Directions given, Map<Integer, IsotropicDirection> replaced, int antennas)
            implements Directions {
        @Override
        public Beamformer newBeamformer() {
            Beamformer former = given.newBeamformer();
            return (observations, estimates, beams) -> {
                former.form(observations, estimates, beams);
                replaced.forEach((i, random) -> random.form(observations, estimates, beams.part(i, antennas)));
            };
        }

        @Override
        public @Nullable List<BeamMoments> closedForm() {
            List<BeamMoments> known = given.closedForm();
            if (known == null) {
                return null;
            }
            List<BeamMoments> moments = new ArrayList<>(known);
            replaced.forEach((i, random) -> moments.set(i, random.closedForm().get(0)));
            return moments;
        }
    }
}
