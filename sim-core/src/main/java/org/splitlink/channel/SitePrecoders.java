package org.splitlink.channel;

import java.util.Arrays;
import java.util.List;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;

/**
 * How one site radiates its streams in a run of blocks: stream {@code streams.get(i)} goes out as √powers[i]·w_i.
 *
 * @param powers in mW
 * @param precoders M rows for each stream, in the site's working basis
 */
public record SitePrecoders(Ids streams, double[] powers, BlockArray precoders) {
    /** The same precoders, with each stream's power raised by its factor. */
    public SitePrecoders boosted(List<Double> factors) {
        double[] raised = new double[powers.length];
        Arrays.setAll(raised, i -> factors.get(i) * powers[i]);
        return new SitePrecoders(streams, raised, precoders);
    }

    /** One stream, or none if the site does not send it. */
    SitePrecoders only(int stream) {
        int i = streams.indexOf(stream);
        return i < 0
                ? new SitePrecoders(Ids.NONE, new double[0], precoders.slice(0, 0))
                : new SitePrecoders(Ids.of(stream), new double[] {powers[i]}, precoders.part(i, antennas()));
    }

    public int antennas() {
        return precoders.rows() / streams.size();
    }
}
