package org.splitlink.design.precoding;

import java.util.List;
import org.splitlink.math.signal.BlockArray;

/** Makes precoders block by block from all sites' estimates, each part in its site's working basis. One for each thread. */
public interface NetworkBeamformer {
    /**
     * Fills each site's {@code beams} with M rows for each of the streams in question that it sends, in rising order. A
     * block's result must not depend on any other block.
     *
     * @param observations by site, M rows for each pilot. They serve only as the randomness of an isotropic direction
     * @param estimates by site, M rows for each user
     */
    void form(List<BlockArray> observations, List<BlockArray> estimates, List<BlockArray> beams);
}
