package org.splitlink.network;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.random.RandomSource;

/**
 * A base station or access point.
 *
 * @param name unique, and the address of its links' random streams
 * @param downlinkDbm its own budget, if it has one
 */
public record Site(
        String name, @Nullable Position position, @Nullable Double downlinkDbm) {
    /** The site of a scenario that lists none. */
    public static final Site DEFAULT = new Site("bs", new Position(0, 0, 0, 0), null);

    /**
     * Where a site stands, and the direction of its array's broadside from the x axis.
     *
     * @param copies with wrap-around, the shifts by which the site repeats. A user sees the nearest copy
     */
    public record Position(
            double xM,
            double yM,
            double heightM,
            double facingDeg,
            @Nullable Lattice copies) {
        public Position(double xM, double yM, double heightM, double facingDeg) {
            this(xM, yM, heightM, facingDeg, null);
        }

        /** The way to a place along the ground. */
        public Lattice.Point wayTo(double x, double y) {
            return copies == null ? new Lattice.Point(x - xM, y - yM) : copies.shortest(x - xM, y - yM);
        }

        public double groundDistanceM(User.Location user) {
            return wayTo(user.xM(), user.yM()).length();
        }

        public double distanceM(User.Location user) {
            return StrictMath.hypot(groundDistanceM(user), heightM);
        }

        /** The user's direction from the horizon, which is negative below a raised site. */
        public double elevationDeg(User.Location user) {
            return StrictMath.toDegrees(StrictMath.atan2(0 - heightM, groundDistanceM(user)));
        }

        /** The user's direction from broadside. */
        public double bearingDeg(User.Location user) {
            Lattice.Point way = wayTo(user.xM(), user.yM());
            return StrictMath.toDegrees(StrictMath.atan2(way.y(), way.x())) - facingDeg;
        }
    }

    /** This site's part of a random stream. The default site has the stream itself. */
    public RandomSource within(RandomSource source) {
        return name.equals(DEFAULT.name) ? source : source.child(name);
    }
}
