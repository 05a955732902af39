package org.splitlink.mac;

import org.splitlink.phy.coding.Bits;

/** The bits of a transport block that belong to one user. */
public record Part(TransportBlockId block, String user, int offset, int bits) {
    public Bits of(Bits payload) {
        return payload.slice(offset, bits);
    }
}
