package org.splitlink.design.precoding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;

/** Some precoders at one site, before normalisation. Thread-safe. */
public interface Directions {
    Beamformer newBeamformer();

    /** The moments of each precoder as the beamformer makes it, or null if they have to be sampled. */
    default @Nullable List<BeamMoments> closedForm() {
        return null;
    }
}
