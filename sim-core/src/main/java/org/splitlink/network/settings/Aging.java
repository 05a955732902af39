package org.splitlink.network.settings;

import java.util.Objects;
import org.apache.commons.math3.special.BesselJ;
import org.jspecify.annotations.Nullable;
import org.splitlink.network.User;

/**
 * How much of a channel's scattered part outlasts the time from its pilot to its data.
 *
 * @param correlation for all users, unless there is a carrier
 * @param speedMps of the users who have no speed of their own
 */
public record Aging(
        double correlation,
        @Nullable Double carrierGhz,
        @Nullable Double delayMs,
        @Nullable Double speedMps) {
    private static final double LIGHT_MPS = 299_792_458;

    /** The library's J₀ ends here. Beyond, the first asymptotic term is right to 1e-7. */
    private static final double LARGEST_EXACT = 1e4;

    /** Whether any user's channels can age. */
    public boolean isOn() {
        return correlation != 1 || carrierGhz != null;
    }

    /** r, which is J₀(2π·speed·carrier·delay/c) if there is a carrier. */
    public double correlation(User user) {
        if (carrierGhz == null || delayMs == null) {
            return correlation;
        }
        double x = 2 * Math.PI * speedMps(user) * carrierGhz * delayMs * 1e6 / LIGHT_MPS;
        return x < LARGEST_EXACT
                ? Math.min(1, BesselJ.value(0, x))
                : Math.sqrt(2 / (Math.PI * x)) * StrictMath.cos(x - Math.PI / 4);
    }

    private double speedMps(User user) {
        if (user.speedMps() != null) {
            return user.speedMps();
        }
        User.Location location = user.location();
        return location != null && location.moves()
                ? StrictMath.hypot(location.xMetresPerSecond(), location.yMetresPerSecond())
                : Objects.requireNonNullElse(speedMps, 0.0);
    }
}
