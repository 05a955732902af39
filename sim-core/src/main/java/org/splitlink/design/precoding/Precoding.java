package org.splitlink.design.precoding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
import org.splitlink.design.bounds.ErgodicBound;

/** Every beam's precoder, and what it does on average. Immutable and thread-safe. */
public interface Precoding {
    /** By beam, at unit power. */
    List<BeamMoments> moments();

    /** How many jackknife replicates the moments have. 0 for closed forms. */
    int replicates();

    /** The moments without one batch of blocks. */
    List<BeamMoments> replicate(int index);

    /** The bound of precoders that come with their powers, if it was sampled along with the moments. */
    default @Nullable ErgodicBound ergodicBound() {
        return null;
    }

    /** Fills M rows for each stream that the site sends. One for each thread. */
    Beamformer newBeamformer(int site);
}
