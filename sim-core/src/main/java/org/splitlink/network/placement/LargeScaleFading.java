package org.splitlink.network.placement;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.Site;
import org.splitlink.network.settings.LineOfSight;
import org.splitlink.network.settings.PathLoss;
import org.splitlink.network.settings.Scattering;

/** Draws a link's shadowing and clusters, each from a random stream that is addressed by its user's and site's names. */
public record LargeScaleFading(long seed, PathLoss pathLoss, Scattering scattering, LineOfSight lineOfSight) {
    /** No link beyond this has a line of sight, and the chance of one rises linearly from here to 1 at the site. */
    private static final double FARTHEST_SIGHT_M = 300;

    private static final double NEAREST_FACTOR_DB = 13;
    private static final double FACTOR_DB_PER_M = 0.03;

    /** The Rician factor that {@code line_of_sight.draw} gives a link, or null if it has no line of sight. */
    public @Nullable Double ricianFactorDb(Site site, String user, double distanceM) {
        boolean sees = switch (lineOfSight.draw()) {
            case NONE -> false;
            case ALWAYS -> true;
            case BY_DISTANCE ->
                site.within(RandomSource.of(seed).child("line-of-sight").child(user))
                                .generator()
                                .nextDouble()
                        < 1 - distanceM / FARTHEST_SIGHT_M;
        };
        return sees ? Math.max(-100, NEAREST_FACTOR_DB - FACTOR_DB_PER_M * distanceM) : null;
    }
    /** β: the path loss plus Gaussian shadowing. */
    public double gainDb(Site site, String user, double distanceM) {
        var random = site.within(RandomSource.of(seed).child("shadowing").child(user))
                .generator();
        // Box–Muller in StrictMath, which gives the same bits on every JDK.
        double radius = StrictMath.sqrt(-2 * StrictMath.log1p(-random.nextDouble()));
        double normal = radius * StrictMath.cos(2 * Math.PI * random.nextDouble());
        return pathLoss.gainDb(distanceM) + pathLoss.shadowingStdDb() * normal;
    }

    /** A direction from broadside, uniform over the circle, for a user who has no position. */
    public double bearingDeg(Site site, String user) {
        return 360
                        * site.within(RandomSource.of(seed).child("bearing").child(user))
                                .generator()
                                .nextDouble()
                - 180;
    }

    /** Uniform around the user's direction from broadside. */
    public List<Double> anglesDeg(Site site, String user, double bearingDeg) {
        var random =
                site.within(RandomSource.of(seed).child("clusters").child(user)).generator();
        List<Double> angles = new ArrayList<>();
        for (int cluster = 0; cluster < scattering.clusters(); cluster++) {
            angles.add(bearingDeg + (2 * random.nextDouble() - 1) * scattering.clusterRangeDeg());
        }
        return List.copyOf(angles);
    }
}
