package org.splitlink.config.scenario;

import java.util.Collection;
import org.splitlink.formats.text.Document;
import org.splitlink.network.User;
import org.splitlink.network.settings.Aging;
import org.splitlink.network.settings.Setup;

/** Refuses aging that is given in two ways or by halves, and warns of speeds that do nothing. */
final class AgingCheck {
    private AgingCheck() {}

    static void check(Document written, Setup setup, Users users, Collection<String> warnings) {
        Aging aging = setup.aging();
        boolean bySpeed = aging.carrierGhz() != null;
        Document carrier = written.at("aging.carrier_ghz");
        if (bySpeed != (aging.delayMs() != null)) {
            throw bySpeed
                    ? carrier.error("needs aging.delay_ms")
                    : written.at("aging.delay_ms").error("needs aging.carrier_ghz");
        }
        if (bySpeed && aging.correlation() != 1) {
            throw carrier.error("and aging.correlation are both given, but each sets the correlation; give one");
        }
        String idle = "has no effect without aging.carrier_ghz and aging.delay_ms";
        if (!bySpeed && aging.speedMps() != null) {
            warnings.add(written.at("aging.speed_mps").message(idle));
        }
        boolean anySpeed = aging.speedMps() != null || setup.hasMovingUser();
        for (User user : setup.users()) {
            User.Location location = user.location();
            anySpeed |= user.speedMps() != null;
            if (user.speedMps() != null && location != null && location.moves()) {
                throw users.placeOf(user.name())
                        .error("user " + user.name() + " has both speed_mps and velocity_mps; give one");
            }
            if (user.speedMps() != null && !bySpeed) {
                warnings.add(users.placeOf(user.name()).message("the speed_mps of user " + user.name() + " " + idle));
            }
        }
        if (bySpeed && !anySpeed) {
            warnings.add(carrier.message("has no effect while no user has a speed; give aging.speed_mps"));
        }
    }
}
