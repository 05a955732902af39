package org.splitlink.measure.failure;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.splitlink.mac.adaptation.Carried;
import org.splitlink.math.algebra.Ids;

/**
 * A failed decode, explained.
 *
 * @param fromEarlier the part of the information that earlier attempts add
 * @param costs the margin that each of the first four causes took. Each counts once those before it are mended
 * @param distortionCost the same of the hardware's distortion, after all those; NaN with ideal hardware
 * @param uncancelled the earlier streams that the user failed to decode
 * @param interferer the stream that interfered most, or −1 if there is none
 * @param interfererShare its part of all interference in the frame
 */
public record Postmortem(
        Cause cause,
        Carried carried,
        double fromEarlier,
        Map<Cause, Double> costs,
        double distortionCost,
        Ids uncancelled,
        int interferer,
        double interfererShare) {
    /** The frame's blocks that carried least, the worst first. */
    public int[] worstBlocks(int most) {
        return ranked(carried.byBlock()).limit(most).toArray();
    }

    /** The positions of the values, from the least on. */
    static IntStream ranked(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(position -> values[position]))
                .mapToInt(Integer::intValue);
    }
}
