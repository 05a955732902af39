package org.splitlink.design.bounds;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.network.StreamLayout;

/**
 * A precoder of unit mean power with a power of its own: one stream as one site sends it.
 *
 * <p>An allocation gives each beam a share of all sites' budgets together. Beams are listed by stream and then by site,
 * so with one site they are the streams.
 */
public record Beam(int stream, int site) {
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
