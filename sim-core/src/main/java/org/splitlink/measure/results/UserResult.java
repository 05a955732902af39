package org.splitlink.measure.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.network.User;

/**
 * One user's figures.
 *
 * @param snrDb its first serving site's downlink power times the mean gain per antenna, over the noise power
 * @param servingSites the first is its cell
 * @param commonStream the first common stream that it decodes; all zero if there is none
 * @param privateStream its own reception of its private stream
 * @param commonPortionSe its portions of all common streams
 * @param boundSe those portions, and its private stream at the least of that stream's receptions
 * @param deliveredSe intact payload bits per sample of the span; null without the coded link
 */
public record UserResult(
        String name,
        int pilot,
        double snrDb,
        User.@Nullable Location location,
        List<String> servingSites,
        ReceptionResult commonStream,
        ReceptionResult privateStream,
        double commonPortionSe,
        double boundSe,
        @Nullable Double deliveredSe) {
    /** The same user with other figures. */
    public UserResult with(
            ReceptionResult common, ReceptionResult own, double portionSe, double se, @Nullable Double delivered) {
        return new UserResult(name, pilot, snrDb, location, servingSites, common, own, portionSe, se, delivered);
    }
}
