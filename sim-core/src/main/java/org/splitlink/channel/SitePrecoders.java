package org.splitlink.channel;

import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;

/**
 * How one site radiates its streams in a run of blocks: stream {@code streams.get(i)} goes out as √powers[i]·w_i.
 *
 * @param powers in mW
 * @param precoders M rows for each stream, in the site's working basis
 */
public record SitePrecoders(Ids streams, double[] powers, BlockArray precoders) {
    public int antennas() {
        return precoders.rows() / streams.size();
    }
}
