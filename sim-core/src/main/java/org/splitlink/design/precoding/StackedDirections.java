package org.splitlink.design.precoding;

import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;

/** Some streams' precoders on the stacked antennas of their sites, before normalisation. Thread-safe. */
public interface StackedDirections {
    NetworkBeamformer newBeamformer();

    /** The moments of a stream's part at one of its sites, if the parts are independent and have a closed form. */
    default @Nullable BeamMoments closedForm(int stream, int site) {
        return null;
    }
}
