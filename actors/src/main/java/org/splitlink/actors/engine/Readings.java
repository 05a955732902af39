package org.splitlink.actors.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.splitlink.actors.radio.Reading;

/** What reached the meter in one exchange. Asking for a reading that is missing, or came twice, fails the run. */
final class Readings {
    private final String exchange;
    private final Tap tap;
    private final List<Reading> readings = new ArrayList<>();

    /** {@code exchange} names it in a failure. */
    Readings(String exchange, Tap tap) {
        this.exchange = exchange;
        this.tap = tap;
    }

    void add(Reading reading) {
        readings.add(reading);
    }

    <R extends Reading> R only(Class<R> type) {
        return each(type, reading -> 0, 1).get(0);
    }

    /** One from each of {@code count} senders, in their order. */
    <R extends Reading> List<R> each(Class<R> type, ToIntFunction<R> sender, int count) {
        List<R> found = new ArrayList<>();
        for (Reading reading : readings) {
            if (type.isInstance(reading)) {
                found.add(type.cast(reading));
            }
        }
        found.sort(Comparator.comparingInt(sender));
        boolean complete = found.size() == count;
        for (int i = 0; complete && i < count; i++) {
            complete = sender.applyAsInt(found.get(i)) == i;
        }
        if (!complete) {
            Map<String, Integer> sent = new LinkedHashMap<>();
            tap.sent()
                    .forEach(
                            envelope -> sent.merge(envelope.message().getClass().getSimpleName(), 1, Integer::sum));
            throw new IllegalStateException(
                    exchange + " lost or repeated a message: the meter got " + found.size() + " of type "
                            + type.getSimpleName() + " from " + count + " senders; the messages sent were " + sent);
        }
        return found;
    }
}
