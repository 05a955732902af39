package org.splitlink.measure.results;

import java.util.SortedMap;

/**
 * Where one user's payload bits went: offered = delivered + dropped + in flight.
 *
 * @param bitsByDelay delivered bits, by the blocks from the start of their first transmission to their delivery
 */
public record BitAccount(
        String user, long offered, long delivered, long dropped, long inFlight, SortedMap<Long, Long> bitsByDelay) {}
