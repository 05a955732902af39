package org.splitlink.design.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.StreamLayout;

/**
 * A precoder of unit mean power with a power of its own: one stream as one site sends it.
 *
 * <p>An allocation gives each beam a share of all sites' budgets together. Beams are listed by stream and then by site,
 * so with one site they are the streams.
 */
public record Beam(int stream, int site) {
    /** The site of a beam that all its stream's sites send together, with central precoding. */
    public static final int STACKED = -1;

    /** One for each stream. */
    public static List<Beam> stacked(StreamLayout layout) {
        return IntStream.range(0, layout.size())
                .mapToObj(stream -> new Beam(stream, STACKED))
                .toList();
    }

    /** Whether one of some sites sends it. */
    public boolean isSentByAny(Ids sites, StreamLayout layout) {
        return site == STACKED
                ? layout.stream(stream).sites().stream().anyMatch(sites::contains)
                : sites.contains(site);
    }

    public static List<Beam> of(StreamLayout layout) {
        List<Beam> beams = new ArrayList<>();
        for (int stream = 0; stream < layout.size(); stream++) {
            for (int site : layout.stream(stream).sites().toArray()) {
                beams.add(new Beam(stream, site));
            }
        }
        return List.copyOf(beams);
    }
}
