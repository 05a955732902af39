package org.splitlink.measure.results;

import org.jspecify.annotations.Nullable;
import org.splitlink.network.User;

/**
 * One user's figures.
 *
 * @param snrDb downlink power times mean gain per antenna, over noise power
 * @param commonPortionSe this user's portion of the common stream's bound
 * @param boundSe the private bound plus that portion
 * @param deliveredSe intact payload bits per sample of the span; null without the coded link
 */
public record UserResult(
        String name,
        int pilot,
        double snrDb,
        User.@Nullable Location location,
        StreamResult commonStream,
        StreamResult privateStream,
        double commonPortionSe,
        double boundSe,
        @Nullable Double deliveredSe) {}
