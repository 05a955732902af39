package org.splitlink.mac.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.math.Workers;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.Reception;
import org.splitlink.network.settings.FixedMcs;
import org.splitlink.network.settings.McsTable;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.phy.modulation.Modulation;

/**
 * Chooses for each stream the modulation and payload that are expected to deliver the most bits to all its decoders.
 * A format that the scenario prescribes is kept, whatever becomes of it. Thread-safe.
 */
public final class RateSelector {
    /** A larger constellation can pay only once a coded bit of the smaller one carries this much information. */
    private static final double CROWDED = 0.5;

    /** Offsets are rounded to this, so that a loop which hovers around one finds its choices remembered. */
    private static final double OFFSET_STEP_DB = 0.05;

    /** About this much of a bound is delivered. */
    private static final double DELIVERED_SHARE = 0.75;

    /** A failure takes a user's later streams with it, so all that a user decodes share this error rate. */
    private static final double HIGHEST_BLER_OF_USER = 0.08;

    private static final int REMEMBERED_CHOICES = 20_000;

    /** About the multiply-adds that a reception's predictors take. */
    private static final double RECEPTION_WORK = 1e7;

    private record Request(int stream, int blocks, long offsetSteps) {}

    private final Design design;
    private final LinkAbstraction link;
    private final Map<Request, Optional<Mcs>> choices = new ConcurrentHashMap<>();

    private final Set<Integer> preparedLengths = ConcurrentHashMap.newKeySet();

    public RateSelector(Design design, RandomSource source) {
        this.design = design;
        link = new LinkAbstraction(design, source);
    }

    /** |g|² in the blocks of a typical frame, in rising order: evenly spaced quantiles of the sampled gains. */
    public double[] typicalGainPowers(Reception reception, int blocks) {
        BlockChannels sampled = link.sampledGains(blocks).channel(reception.user(), design.row(reception));
        double[] powers = new double[sampled.blocks()];
        Arrays.setAll(powers, sampled::gainPower);
        Arrays.sort(powers);
        double[] typical = new double[blocks];
        Arrays.setAll(typical, rank -> powers[(int) ((rank + 0.5) / blocks * powers.length)]);
        return typical;
    }

    /**
     * Returns null if the stream is too weak for the smallest transport block to arrive reliably.
     *
     * @param offsetDb how much better than predicted the SINR is taken to be
     */
    public @Nullable Mcs select(int stream, int blocks, double offsetDb) {
        if (design.power(stream) <= 0) {
            return null;
        }
        Request request = new Request(stream, blocks, Math.round(offsetDb / OFFSET_STEP_DB));
        Optional<Mcs> choice = choices.get(request);
        if (choice == null) {
            choice = prescribed(stream, blocks).or(() -> choose(stream, blocks, request.offsetSteps * OFFSET_STEP_DB));
            if (choices.size() >= REMEMBERED_CHOICES) {
                choices.clear();
            }
            choices.put(request, choice);
        }
        return choice.orElse(null);
    }

    /** The largest payload within the prescribed code rate, and at least the smallest transport block. */
    private Optional<Mcs> prescribed(int stream, int blocks) {
        McsTable table = design.setup().link().mcs();
        FixedMcs fixed = table == null ? null : table.of(design.layout(), stream);
        if (fixed == null) {
            return Optional.empty();
        }
        int symbols = blocks * design.coherence().dataSamples();
        // The product may fall a rounding error short of a whole byte.
        int bits = (int) (fixed.codeRate() * fixed.bitsPerSymbol() * symbols + 1e-6);
        return Optional.of(Mcs.fitting(
                Modulation.withBits(fixed.bitsPerSymbol()).orElseThrow(),
                Math.max(bits, PayloadSearch.LEAST_BYTES * Byte.SIZE),
                symbols));
    }

    /** All streams are asked for in turn, so the first request for a frame length has them worked out side by side. */
    private void prepare(int blocks) {
        Workers workers = design.workers()
                .forWork(RECEPTION_WORK * design.layout().receptions().size());
        if (workers.threads() > 1 && preparedLengths.add(blocks)) {
            link.sampledGains(blocks);
            workers.forEach(design.layout().size(), stream -> select(stream, blocks, 0));
        }
    }

    private Optional<Mcs> choose(int stream, int blocks, double offsetDb) {
        prepare(blocks);
        int symbols = blocks * design.coherence().dataSamples();
        List<Reception> receptions = design.layout().receptionsOf(stream);
        // A stream that is too weak for data still sends symbols, which nobody can cancel.
        Ids earlier = Ids.of(receptions.stream()
                .flatMapToInt(each -> each.earlier().stream())
                .distinct()
                .toArray());
        BitSet decodable = new BitSet();
        earlier.stream().filter(other -> select(other, blocks, 0) != null).forEach(decodable::set);
        Optional<Mcs> best = Optional.empty();
        double bestWorth = Double.NEGATIVE_INFINITY;
        for (Modulation modulation : Modulation.values()) {
            List<PayloadSearch.Decoder> decoders = new ArrayList<>();
            double least = 1;
            for (Reception reception : receptions) {
                PayloadSearch.Decoder decoder = new PayloadSearch.Decoder(
                        link.predictors(reception, reception.earlier().filter(decodable::get), modulation, blocks),
                        highestBler(reception.user()),
                        bitsAtStake(design, reception, blocks));
                decoders.add(decoder);
                least = Math.min(least, decoder.information(offsetDb));
            }
            PayloadSearch search = new PayloadSearch(modulation, decoders, blocks, symbols, offsetDb);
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

    /** A lone stream gets half, as it would behind one other: a bolder rate adds almost nothing. */
    private double highestBler(int user) {
        long streams = design.layout().decodingOrder(user).stream()
                .filter(stream -> design.power(stream) > 0)
                .count();
        return HIGHEST_BLER_OF_USER / Math.max(2, streams);
    }

    /** Roughly the user's own bits in later streams, which it loses when it cannot cancel this one. */
    static double bitsAtStake(Design design, Reception reception, int blocks) {
        Ids order = design.layout().decodingOrder(reception.user());
        double se = 0;
        for (int step = reception.earlier().size() + 1; step < order.size(); step++) {
            int owner = design.layout().stream(order.get(step)).owners().indexOf(reception.user());
            se += owner < 0 ? 0 : design.rates().portions(order.get(step))[owner];
        }
        // An SE is for each sample of a block, pilots included.
        return DELIVERED_SHARE * se * design.coherence().samples() * blocks;
    }
}
