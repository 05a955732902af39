package org.splitlink.network.placement;

import org.splitlink.math.random.RandomSource;
import org.splitlink.network.User;

/** Users spread uniformly over a square around the base station, outside a circle that fits in it. */
public record Drop(double sideM, double minDistanceM) {
    public Drop {
        if (!(sideM > 0 && minDistanceM <= sideM / 2)) {
            throw new IllegalArgumentException("a circle of " + minDistanceM + " m does not fit in " + sideM + " m");
        }
    }

    /** Depends on the seed and the name alone, so a drop of more users extends a drop of fewer. */
    public User.Location place(long seed, String name) {
        var random = RandomSource.of(seed).child("position").child(name).generator();
        while (true) {
            double x = (random.nextDouble() - 0.5) * sideM;
            double y = (random.nextDouble() - 0.5) * sideM;
            if (StrictMath.hypot(x, y) >= minDistanceM) {
                return new User.Location(x, y, 0, 0);
            }
        }
    }
}
