package org.splitlink.report.figures;

import java.util.Map;
import java.util.Optional;
import org.splitlink.measure.results.BitAccount;

/** The delay of one user's delivered bits, in blocks from the start of their first transmission. */
public record DeliveryDelay(double mean, long median, long percentile95, long longest) {
    /** Empty if nothing was delivered. */
    public static Optional<DeliveryDelay> of(BitAccount account) {
        long bits = 0;
        double bitBlocks = 0;
        for (Map.Entry<Long, Long> entry : account.bitsByDelay().entrySet()) {
            bits += entry.getValue();
            bitBlocks += (double) entry.getKey() * entry.getValue();
        }
        if (bits == 0) {
            return Optional.empty();
        }
        return Optional.of(new DeliveryDelay(
                bitBlocks / bits,
                reaching(account, 0.5 * bits),
                reaching(account, 0.95 * bits),
                reaching(account, (double) bits)));
    }

    /** The least delay within which this many bits arrived. */
    private static long reaching(BitAccount account, double bits) {
        long arrived = 0;
        for (Map.Entry<Long, Long> entry : account.bitsByDelay().entrySet()) {
            arrived += entry.getValue();
            if ((double) arrived >= bits) {
                return entry.getKey();
            }
        }
        return account.bitsByDelay().lastKey();
    }
}
