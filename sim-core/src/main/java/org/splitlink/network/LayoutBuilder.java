package org.splitlink.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Decibels;
import org.splitlink.math.algebra.Ids;

/** Turns layers and NOMA sets into streams and decoding orders. */
final class LayoutBuilder {
    /** A user with one of these names, or with a name that starts so, would be mistaken for another stream. */
    private static final List<String> RESERVED_NAMES = List.of("all", "common", "private");

    private static final List<String> RESERVED_PREFIXES = List.of("cell:", "pilot:", "group:", "private:");

    private final Network network;
    private final List<Grouping> layers;
    private final @Nullable Grouping noma;
    private final List<Ids> orders = new ArrayList<>();

    LayoutBuilder(Network network, List<Grouping> layers, @Nullable Grouping noma) {
        this.network = network;
        this.layers = layers;
        this.noma = noma;
    }

    StreamLayout build() {
        int users = network.users().size();
        orders.addAll(Collections.nCopies(users, Ids.NONE));
        List<Stream> commons = new ArrayList<>();
        for (int layer = 0; layer < layers.size(); layer++) {
            for (Map.Entry<String, Ids> set : layers.get(layer).sets(network).entrySet()) {
                Ids members = set.getValue();
                decodeNext(members, users + commons.size());
                commons.add(new Stream(
                        set.getKey(), commonKey(set.getKey()), layer, network.sitesServing(members), members, members));
            }
        }
        Stream[] privates = new Stream[users];
        for (Ids set : nomaSets()) {
            Ids decoders = set;
            for (int user : weakestFirst(set)) {
                decodeNext(decoders, user);
                String name = network.users().get(user).name();
                Ids owner = Ids.of(user);
                privates[user] = new Stream(
                        privateName(name), name, layers.size(), network.sitesServing(owner), decoders, owner);
                decoders = decoders.filter(other -> other != user);
            }
        }
        List<Stream> streams = new ArrayList<>(Arrays.asList(privates));
        streams.addAll(commons);
        return new StreamLayout(streams, orders, network.sites().size());
    }

    private void decodeNext(Ids decoders, int stream) {
        for (int user : decoders.toArray()) {
            orders.set(user, orders.get(user).plus(stream));
        }
    }

    /** Without NOMA each user is a set of its own. */
    private List<Ids> nomaSets() {
        List<Ids> sets = new ArrayList<>();
        if (noma != null) {
            sets.addAll(noma.sets(network).values());
        } else {
            for (int user = 0; user < network.users().size(); user++) {
                sets.add(Ids.of(user));
            }
        }
        return sets;
    }

    /** The sort is stable, so on a tie the user who is listed first is the weaker. */
    private List<Integer> weakestFirst(Ids set) {
        List<Integer> ranked = new ArrayList<>();
        for (int user : set.toArray()) {
            ranked.add(user);
        }
        if (ranked.size() > 1) {
            ranked.sort(Comparator.comparingDouble(this::servingGain));
        }
        return ranked;
    }

    private double servingGain(int index) {
        User user = network.users().get(index);
        double gain = 0;
        for (int site : user.servingSites().toArray()) {
            gain += Decibels.toLinear(user.links().get(site).gainDb());
        }
        return gain;
    }

    private static String privateName(String user) {
        boolean reserved = RESERVED_NAMES.contains(user);
        for (String prefix : RESERVED_PREFIXES) {
            reserved |= user.startsWith(prefix);
        }
        return reserved ? "private:" + user : user;
    }

    /** No user's name is empty or has a control character. Stored runs of one cell know its stream by the empty key. */
    private static String commonKey(String name) {
        return name.equals("cell:" + Site.DEFAULT.name()) ? "" : "\t" + name;
    }
}
