package org.splitlink.mac.adaptation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.settings.Coherence;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.phy.modulation.Modulation;

/** Chooses for each stream the modulation and payload that are expected to deliver the most bits. Thread-safe. */
public final class RateSelector {
    /** A larger constellation can pay only once a coded bit of the smaller one carries this much information. */
    private static final double CROWDED = 0.5;

    /** Offsets are rounded to this, so that a loop which hovers around one finds its choices remembered. */
    private static final double OFFSET_STEP_DB = 0.05;

    /** About this much of a bound is delivered. */
    private static final double DELIVERED_SHARE = 0.75;

    private static final int REMEMBERED_CHOICES = 20_000;

    private record Request(int stream, int blocks, long offsetSteps) {}

    private final Design design;
    private final int common;
    private final Forecasts forecasts;
    private final Map<Request, Optional<Mcs>> choices = new ConcurrentHashMap<>();

    public RateSelector(Design design, RandomSource source) {
        this.design = design;
        common = design.cell().users();
        forecasts = new Forecasts(design, source);
    }

    /**
     * Returns null if the stream is too weak for the smallest transport block to arrive reliably.
     *
     * @param offsetDb how much better than forecast the SINR is taken to be
     */
    public @Nullable Mcs select(int stream, int blocks, double offsetDb) {
        if (design.power(stream) <= 0) {
            return null;
        }
        Request request = new Request(stream, blocks, Math.round(offsetDb / OFFSET_STEP_DB));
        Optional<Mcs> choice = choices.get(request);
        if (choice == null) {
            choice = choose(stream, blocks, request.offsetSteps * OFFSET_STEP_DB);
            if (choices.size() >= REMEMBERED_CHOICES) {
                choices.clear();
            }
            choices.put(request, choice);
        }
        return choice.orElse(null);
    }

    private Optional<Mcs> choose(int stream, int blocks, double offsetDb) {
        int symbols = blocks * design.setup().coherence().dataSamples();
        boolean cancelled = stream != common && select(common, blocks, 0) != null;
        Optional<Mcs> best = Optional.empty();
        double bestWorth = Double.NEGATIVE_INFINITY;
        for (Modulation modulation : Modulation.values()) {
            List<PayloadSearch.Listener> listeners = new ArrayList<>();
            double least = 1;
            for (int user = 0; user < common; user++) {
                if (stream == common || stream == user) {
                    PayloadSearch.Listener listener = new PayloadSearch.Listener(
                            forecasts.get(user, stream, cancelled, modulation, blocks),
                            stream == common ? bitsAtStake(design, user, blocks) : 0);
                    listeners.add(listener);
                    least = Math.min(least, listener.information(offsetDb));
                }
            }
            PayloadSearch search = new PayloadSearch(modulation, listeners, blocks, symbols, offsetDb);
            Mcs mcs = search.best();
            if (mcs != null && search.worth(mcs) > bestWorth) {
                best = Optional.of(mcs);
                bestWorth = search.worth(mcs);
            }
            if (least < CROWDED) {
                break;
            }
        }
        // A loop that backs off must not silence a stream: it would never hear of it again.
        return best.isEmpty() && offsetDb < 0 && select(stream, blocks, 0) != null
                ? Optional.of(Mcs.fitting(Modulation.QPSK, PayloadSearch.LEAST_BYTES * Byte.SIZE, symbols))
                : best;
    }

    /** Roughly the private bits that a user loses when it cannot cancel the common stream. */
    static double bitsAtStake(Design design, int user, int blocks) {
        // An SE is for each sample of a block, pilots included.
        Coherence coherence = design.setup().coherence();
        return DELIVERED_SHARE * coherence.spectralEfficiency(design.privateSinr(user)) * coherence.samples() * blocks;
    }
}
