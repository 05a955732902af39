package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.StreamLayout;

/** What the central processor computes in every block: all sites' precoders from their estimates. On one thread. */
public final class CentralTransmitter {
    private final StreamLayout layout;
    private final NetworkBeamformer beamformer;
    private List<BlockArray> precoders = List.of();

    public CentralTransmitter(CentralPrecoding precoding) {
        layout = precoding.layout();
        beamformer = precoding.newBeamformer();
    }

    /** By site, M rows for each stream that it sends, from M rows for each user. Valid until the next call. */
    public List<BlockArray> precode(List<BlockArray> observations, List<BlockArray> estimates) {
        List<BlockArray> next = new ArrayList<>();
        for (int site = 0; site < estimates.size(); site++) {
            BlockArray own = estimates.get(site);
            int rows = layout.sentBy(site).size() * (own.rows() / layout.users());
            next.add(BlockArray.reuse(precoders.isEmpty() ? null : precoders.get(site), rows, own.blocks()));
        }
        precoders = List.copyOf(next);
        beamformer.form(observations, estimates, precoders);
        return precoders;
    }
}
