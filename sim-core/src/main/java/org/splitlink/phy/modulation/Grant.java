package org.splitlink.phy.modulation;

import java.util.List;
import org.splitlink.phy.coding.RateMatching;
import org.splitlink.phy.coding.Scrambler;

/**
 * What both ends know of one transmission. Its length is that of the frame in which it is sent.
 *
 * @param attempt 0 for the first transmission of a transport block
 * @param scramblingId c_init, in 31 bits
 */
public record Grant(Mcs mcs, int attempt, int scramblingId) {
    private static final List<Integer> REDUNDANCY_VERSIONS = List.of(0, 2, 3, 1);

    public RateMatching rateMatching(int symbols) {
        int version = REDUNDANCY_VERSIONS.get(attempt % REDUNDANCY_VERSIONS.size());
        return new RateMatching(mcs.modulation().bitsPerSymbol(), symbols, 1, version);
    }

    public long[][] scrambling(int symbols) {
        return Scrambler.ofThread()
                .planes(scramblingId & Integer.MAX_VALUE, mcs.modulation().bitsPerSymbol(), symbols);
    }
}
