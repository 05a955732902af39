package org.splitlink.mac;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.signal.BlockArray;

/**
 * The unit-power symbols of a frame. Streams with no power are left out, which spares most of the work where an
 * allocation serves few users.
 *
 * @param streams the powered streams, in rising order
 * @param stacked τ_d rows for each of them
 */
public record StreamSymbols(int[] streams, int samples, BlockArray stacked) {
    /** Null for a stream with no power. */
    public @Nullable BlockArray of(int stream) {
        int position = Arrays.binarySearch(streams, stream);
        return position < 0 ? null : stacked.part(position, samples);
    }
}
