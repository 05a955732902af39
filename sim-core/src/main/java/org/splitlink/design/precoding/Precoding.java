package org.splitlink.design.precoding;

import java.util.List;
import org.splitlink.channel.BeamMoments;

/** Every beam's precoder, and what it does on average. Immutable and thread-safe. */
public interface Precoding {
    /** By beam, at unit power. */
    List<BeamMoments> moments();

    /** How many jackknife replicates the moments have. 0 for closed forms. */
    int replicates();

    /** The moments without one batch of blocks. */
    List<BeamMoments> replicate(int index);

    /** Fills M rows for each stream that the site sends. One for each thread. */
    Beamformer newBeamformer(int site);
}
