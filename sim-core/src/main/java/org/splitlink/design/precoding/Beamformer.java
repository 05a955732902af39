package org.splitlink.design.precoding;

import org.splitlink.math.signal.BlockArray;

/** Makes precoders block by block, in the site's working basis. One for each thread. */
public interface Beamformer {
    /**
     * Fills M rows of {@code beams} for each precoder. A block's result must not depend on any other block.
     *
     * @param observations M rows for each pilot
     * @param estimates M rows for each user
     */
    void form(BlockArray observations, BlockArray estimates, BlockArray beams);
}
