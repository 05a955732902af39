package org.splitlink.api;

import java.util.List;
import org.splitlink.network.StreamLayout;

/** Who decodes and owns each stream. The private streams come first, in the order of their users. Immutable. */
public final class Streams {
    private final StreamLayout layout;
    private final boolean splitting;

    Streams(StreamLayout layout, boolean splitting) {
        this.layout = layout;
        this.splitting = splitting;
    }

    public List<String> names() {
        return layout.streams().stream().map(stream -> stream.name()).toList();
    }

    /** How many there are, each with a private stream. */
    public int users() {
        return layout.users();
    }

    /** If not, the common streams must get no power. Every design asks once without, for the comparison. */
    public boolean rateSplitting() {
        return splitting;
    }

    /** The streams that a user decodes, in its order. */
    public int[] decodingOrder(int user) {
        return layout.decodingOrder(user).toArray();
    }

    /** The users whose bits a stream carries. */
    public int[] owners(int stream) {
        return layout.stream(stream).owners().toArray();
    }
}
