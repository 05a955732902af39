package org.splitlink.settings;

import java.util.List;

/** One cell and the way it is served. A timeline may change the power, the users and the scheme. */
public record Setup(
        AntennaArray array,
        Coherence coherence,
        Power power,
        double angularSpreadDeg,
        PathLoss pathLoss,
        List<User> users,
        Scheme scheme,
        Link link,
        Mobility mobility) {
    public Setup {
        users = List.copyOf(users);
    }

    public boolean hasMovingUser() {
        for (User user : users) {
            User.Location location = user.location();
            if (location != null && location.moves()) {
                return true;
            }
        }
        return false;
    }

    public Setup withUsers(List<User> newUsers) {
        return new Setup(array, coherence, power, angularSpreadDeg, pathLoss, newUsers, scheme, link, mobility);
    }

    public Setup withScheme(Scheme newScheme) {
        return new Setup(array, coherence, power, angularSpreadDeg, pathLoss, users, newScheme, link, mobility);
    }
}
