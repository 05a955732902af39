package org.splitlink.mac.adaptation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.splitlink.design.Design;
import org.splitlink.math.random.RandomSource;
import org.splitlink.phy.modulation.Modulation;
import org.splitlink.phy.receiver.MeanChannel;
import org.splitlink.phy.receiver.Receiver;
import org.splitlink.phy.sic.Canceller;

/** The forecasts of one design, each made when it is first needed. Thread-safe. */
final class Forecasts {
    private record Key(int user, int stream, boolean cancelled, Modulation modulation) {}

    private final Design design;
    private final RandomSource source;
    private final Rehearsal rehearsal;
    private final Map<Key, Forecast> made = new ConcurrentHashMap<>();

    Forecasts(Design design, RandomSource source) {
        this.design = design;
        this.source = source;
        rehearsal = new Rehearsal(design, source.child("channels"));
    }

    /** @param cancelled whether the common stream is removed first */
    Forecast get(int user, int stream, boolean cancelled, Modulation modulation) {
        return made.computeIfAbsent(new Key(user, stream, cancelled, modulation), this::make);
    }

    private Forecast make(Key key) {
        Canceller canceller = Receiver.cancellerOf(design, key.user);
        return Forecast.of(
                key.modulation,
                key.cancelled
                        ? MeanChannel.cancelled(design, key.user, canceller)
                        : MeanChannel.uncancelled(design, key.user, key.stream),
                key.cancelled ? rehearsal.cancelled(key.user, canceller) : rehearsal.uncancelled(key.user, key.stream),
                design.setup(),
                source.child("samples").child(key.user));
    }
}
