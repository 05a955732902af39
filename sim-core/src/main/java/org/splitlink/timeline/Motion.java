package org.splitlink.timeline;

import java.util.List;
import org.splitlink.settings.PathLoss;
import org.splitlink.settings.User;

/** Moves a user along a straight line. Shadowing and each cluster's offset from the user's angle stay as they are. */
final class Motion {
    /** The path-loss law starts here, so a user who walks through the base station keeps a finite gain. */
    private static final double NEAREST_M = 1;

    private Motion() {}

    static User after(double seconds, User user, PathLoss pathLoss) {
        User.Location from = user.location();
        if (from == null || !from.moves() || seconds == 0 || !(user.fading() instanceof User.Clustered fading)) {
            return user;
        }
        User.Location to = new User.Location(
                from.xM() + seconds * from.xMetresPerSecond(),
                from.yM() + seconds * from.yMetresPerSecond(),
                from.xMetresPerSecond(),
                from.yMetresPerSecond());
        double gainDb = fading.gainDb() + pathLoss.gainDb(distanceM(to)) - pathLoss.gainDb(distanceM(from));
        double turnDeg = angleDeg(to) - angleDeg(from);
        List<Double> anglesDeg =
                fading.anglesDeg().stream().map(angle -> angle + turnDeg).toList();
        return new User(user.name(), user.pilot(), new User.Clustered(gainDb, anglesDeg, to));
    }

    private static double distanceM(User.Location location) {
        return Math.max(NEAREST_M, StrictMath.hypot(location.xM(), location.yM()));
    }

    private static double angleDeg(User.Location location) {
        return StrictMath.toDegrees(StrictMath.atan2(location.yM(), location.xM()));
    }
}
