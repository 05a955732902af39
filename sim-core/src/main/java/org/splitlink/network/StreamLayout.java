package org.splitlink.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Ids;

/** Who sends, decodes and owns each stream. Stream k is user k's private one, and the common ones follow. Immutable. */
public final class StreamLayout {
    private final List<Stream> streams;
    private final List<Ids> decodingOrders;
    private final List<Reception> receptions = new ArrayList<>();
    private final List<List<Reception>> byUser = new ArrayList<>();
    private final List<List<Reception>> byStream = new ArrayList<>();
    private final List<Ids> bySite = new ArrayList<>();

    StreamLayout(List<Stream> streams, List<Ids> decodingOrders, int sites) {
        this.streams = List.copyOf(streams);
        this.decodingOrders = List.copyOf(decodingOrders);
        streams.forEach(stream -> byStream.add(new ArrayList<>()));
        for (int user = 0; user < decodingOrders.size(); user++) {
            Ids order = decodingOrders.get(user);
            for (int step = 0; step < order.size(); step++) {
                Reception reception = new Reception(receptions.size(), user, order.get(step), order.first(step));
                receptions.add(reception);
                byStream.get(reception.stream()).add(reception);
            }
            byUser.add(List.copyOf(receptions.subList(receptions.size() - order.size(), receptions.size())));
        }
        for (int site = 0; site < sites; site++) {
            int sender = site;
            bySite.add(Ids.where(streams.size(), s -> streams.get(s).sites().contains(sender)));
        }
    }

    /**
     * A common stream for each set of each layer. Within each set of {@code noma}, users also decode the private
     * streams of weaker users.
     */
    public static StreamLayout of(Network network, List<Grouping> layers, @Nullable Grouping noma) {
        return new LayoutBuilder(network, layers, noma).build();
    }

    public int users() {
        return decodingOrders.size();
    }

    public int size() {
        return streams.size();
    }

    public List<Stream> streams() {
        return streams;
    }

    public Stream stream(int index) {
        return streams.get(index);
    }

    public int privateStream(int user) {
        return user;
    }

    /** Whether a stream is some user's private one. */
    public boolean isPrivate(int stream) {
        return stream < users();
    }

    /** The streams that a user decodes, in turn. Its private stream is the last. */
    public Ids decodingOrder(int user) {
        return decodingOrders.get(user);
    }

    /** The streams that a site sends, in rising order. */
    public Ids sentBy(int site) {
        return bySite.get(site);
    }

    /** By user, and for each in its decoding order. */
    public List<Reception> receptions() {
        return Collections.unmodifiableList(receptions);
    }

    /** In the user's decoding order. */
    public List<Reception> receptionsAt(int user) {
        return byUser.get(user);
    }

    /** One for each decoder of a stream. */
    public List<Reception> receptionsOf(int stream) {
        return Collections.unmodifiableList(byStream.get(stream));
    }

    /** Those of some streams, in the order of {@link #receptions}. */
    public List<Reception> receptionsOf(Ids some) {
        List<Reception> chosen = new ArrayList<>();
        for (Reception reception : receptions) {
            if (some.contains(reception.stream())) {
                chosen.add(reception);
            }
        }
        return chosen;
    }

    /** A user's reception of its own private stream. */
    public Reception privateReception(int user) {
        return reception(user, privateStream(user));
    }

    /** What released fields call a user's common stream: the first that it decodes, or null if there is none. */
    public @Nullable Reception firstCommonReception(int user) {
        Reception first = byUser.get(user).get(0);
        return isPrivate(first.stream()) ? null : first;
    }

    /** Of a stream that the user decodes. */
    public Reception reception(int user, int stream) {
        return byUser.get(user).get(decodingOrders.get(user).indexOf(stream));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StreamLayout that
                && streams.equals(that.streams)
                && decodingOrders.equals(that.decodingOrders);
    }

    @Override
    public int hashCode() {
        return streams.hashCode();
    }
}
