package org.splitlink.actors.radio;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.splitlink.math.algebra.Ids;

/** One reply from each of some senders. They come out in the senders' order, whichever came first. */
final class Replies<T> {
    private final Ids senders;
    private final Map<Integer, T> replies = new TreeMap<>();

    Replies(Ids senders) {
        this.senders = senders;
    }

    /** Whether a sender has yet to reply. */
    boolean awaits(int sender) {
        return senders.contains(sender) && !replies.containsKey(sender);
    }

    /** Returns whether that was the last. */
    boolean add(int sender, T reply) {
        replies.put(sender, reply);
        return replies.size() == senders.size();
    }

    List<T> all() {
        return List.copyOf(replies.values());
    }
}
