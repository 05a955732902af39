package org.splitlink.network.placement;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.User;
import org.splitlink.network.settings.PathLoss;
import org.splitlink.network.settings.Scattering;

/** Draws a user's shadowing and clusters, each from a random stream that is addressed by the user's name. */
public record LargeScaleFading(long seed, PathLoss pathLoss, Scattering scattering) {
    /** β: the path loss plus Gaussian shadowing. */
    public double gainDb(String name, User.Location location) {
        var random = RandomSource.of(seed).child("shadowing").child(name).generator();
        // Box–Muller in StrictMath, which gives the same bits on every JDK.
        double radius = StrictMath.sqrt(-2 * StrictMath.log1p(-random.nextDouble()));
        double normal = radius * StrictMath.cos(2 * Math.PI * random.nextDouble());
        return pathLoss.gainDb(StrictMath.hypot(location.xM(), location.yM())) + pathLoss.shadowingStdDb() * normal;
    }

    /** Uniform around atan2(y, x), from broadside. */
    public List<Double> anglesDeg(String name, User.Location location) {
        var random = RandomSource.of(seed).child("clusters").child(name).generator();
        double bearing = StrictMath.toDegrees(StrictMath.atan2(location.yM(), location.xM()));
        List<Double> angles = new ArrayList<>();
        for (int cluster = 0; cluster < scattering.clusters(); cluster++) {
            angles.add(bearing + (2 * random.nextDouble() - 1) * scattering.clusterRangeDeg());
        }
        return List.copyOf(angles);
    }
}
