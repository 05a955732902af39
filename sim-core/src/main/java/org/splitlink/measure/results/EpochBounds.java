package org.splitlink.measure.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.bounds.StreamRates;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Reception;
import org.splitlink.network.Stream;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.User;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Epoch;

/** An epoch's design by user, stream and reception. Every result of an epoch is made here. */
public final class EpochBounds {
    private final Epoch epoch;
    private final Setup setup;
    private final StreamLayout layout;
    private final DesignFigures figures;

    /** By stream, and for each by its sites. */
    private final double[][] shares;

    private final List<Reception> powered;
    private final double[] sinrs;
    private final Coherence coherence;

    public EpochBounds(Epoch epoch, StreamLayout layout, DesignFigures figures) {
        this.epoch = epoch;
        this.setup = epoch.setup();
        this.layout = layout;
        this.figures = figures;
        shares = new double[layout.size()][];
        BitSet sent = new BitSet();
        int from = 0;
        for (int stream = 0; stream < shares.length; stream++) {
            int to = from + layout.stream(stream).sites().size();
            shares[stream] = Arrays.copyOfRange(figures.shares(), from, to);
            sent.set(stream, RealArrays.sum(shares[stream]) > 0);
            from = to;
        }
        coherence = setup.coherenceWith(sent.cardinality());
        powered = layout.receptionsOf(Ids.where(shares.length, sent::get));
        sinrs = new double[layout.receptions().size()];
        for (int i = 0; i < powered.size(); i++) {
            sinrs[powered.get(i).index()] = figures.sinrs()[i];
        }
    }

    public Setup setup() {
        return setup;
    }

    /** The block, with the downlink's pilots among its pilot samples. */
    public Coherence coherence() {
        return coherence;
    }

    public StreamLayout layout() {
        return layout;
    }

    /** The receptions whose streams have power. */
    public List<Reception> powered() {
        return powered;
    }

    /** The bounds alone. */
    public SpanResult result() {
        List<ReceptionResult> receptions = new ArrayList<>();
        for (Reception reception : layout.receptions()) {
            receptions.add(result(reception, null, null));
        }
        return result(epoch.blocks(), receptions, null);
    }

    /** A reception's bound, beside what was measured and decoded. */
    public ReceptionResult result(
            Reception reception,
            ReceptionResult.@Nullable Measured measured,
            ReceptionResult.@Nullable Decoding decoding) {
        double sinr = sinrs[reception.index()];
        return new ReceptionResult(
                userName(reception.user()), sinr, coherence().spectralEfficiency(sinr), measured, decoding);
    }

    /**
     * The figures of the epoch's first {@code blocks}, with no verdict.
     *
     * @param receptions one for each of the layout's
     * @param deliveredSe by user; null without the coded link
     */
    public SpanResult result(long blocks, List<ReceptionResult> receptions, double @Nullable [] deliveredSe) {
        StreamRates rates = StreamRates.of(setup, coherence(), layout, sinrs);
        List<StreamResult> streams = new ArrayList<>();
        int listed = setup.scheme().rateSplitting() ? layout.size() : layout.users();
        for (int stream = 0; stream < listed; stream++) {
            streams.add(stream(stream, rates, receptions));
        }
        List<UserResult> users = new ArrayList<>();
        for (int user = 0; user < layout.users(); user++) {
            users.add(user(user, streams, receptions, deliveredSe == null ? null : deliveredSe[user]));
        }
        SpanResult.Sum sum = new SpanResult.Sum(
                rates.sum(),
                figures.sumSeWithoutSplitting(),
                measuredSe(receptions),
                deliveredSe == null ? null : RealArrays.sum(deliveredSe));
        return new SpanResult(
                epoch.firstBlock(),
                blocks,
                epoch.events(),
                powerSplit(),
                setup.sites(),
                List.copyOf(users),
                List.copyOf(streams),
                sum,
                null,
                null);
    }

    private StreamResult stream(int index, StreamRates rates, List<ReceptionResult> receptions) {
        Stream stream = layout.stream(index);
        List<ReceptionResult> own = new ArrayList<>();
        for (Reception reception : layout.receptionsOf(index)) {
            own.add(receptions.get(reception.index()));
        }
        return new StreamResult(
                stream.name(),
                layout.isPrivate(index),
                byName(stream.sites(), this::siteName, RealArrays.scaled(setup.totalBudgetMw(), shares[index])),
                rates.of(index),
                byName(stream.owners(), this::userName, rates.portions(index)),
                List.copyOf(own));
    }

    private static Map<String, Double> byName(Ids ids, IntFunction<String> name, double[] values) {
        if (ids.size() == 1) {
            // As most are. This map takes a seventh of the memory.
            return Map.of(name.apply(ids.get(0)), values[0]);
        }
        Map<String, Double> map = new LinkedHashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            map.put(name.apply(ids.get(i)), values[i]);
        }
        return Collections.unmodifiableMap(map);
    }

    /** The view of a user that keeps the released fields. */
    private UserResult user(
            int index, List<StreamResult> streams, List<ReceptionResult> receptions, @Nullable Double deliveredSe) {
        User user = setup.users().get(index);
        double portionSe = 0;
        for (int stream : layout.decodingOrder(index).toArray()) {
            if (!layout.isPrivate(stream) && stream < streams.size()) {
                portionSe += streams.get(stream).portionsSe().getOrDefault(user.name(), 0.0);
            }
        }
        List<String> sites = new ArrayList<>();
        for (int site : user.servingSites().toArray()) {
            sites.add(siteName(site));
        }
        ReceptionResult own = receptions.get(layout.privateReception(index).index());
        Reception common = layout.firstCommonReception(index);
        return new UserResult(
                user.name(),
                user.pilot(),
                figures.snrDb()[index],
                user.location(),
                List.copyOf(sites),
                common != null
                        ? receptions.get(common.index())
                        : new ReceptionResult(
                                user.name(),
                                0.0,
                                0,
                                own.measured() == null ? null : ReceptionResult.Measured.ZERO,
                                null),
                own,
                portionSe,
                streams.get(layout.privateStream(index)).boundSe() + portionSe,
                deliveredSe);
    }

    /** The view of the powers that keeps the released fields. */
    private SpanResult.PowerSplit powerSplit() {
        double common = 0;
        List<Double> privates = new ArrayList<>();
        for (int stream = 0; stream < layout.size(); stream++) {
            if (layout.isPrivate(stream)) {
                privates.add(RealArrays.sum(shares[stream]));
            } else {
                common += RealArrays.sum(shares[stream]);
            }
        }
        double[] weights = figures.commonWeights();
        return new SpanResult.PowerSplit(
                common, List.copyOf(privates), weights == null ? null : RealArrays.toList(weights));
    }

    private @Nullable Double measuredSe(List<ReceptionResult> receptions) {
        double[] measured = new double[receptions.size()];
        for (int i = 0; i < measured.length; i++) {
            ReceptionResult.Measured figure = receptions.get(i).measured();
            if (figure == null) {
                return null;
            }
            measured[i] = Objects.requireNonNull(figure.sinr());
        }
        return StreamRates.ofSinrs(layout, measured, coherence()).sum();
    }

    public UndecidedReception undecided(Reception reception, long blocksNeeded, long momentBlocksNeeded) {
        String stream = layout.stream(reception.stream()).name();
        if (reception.equals(layout.privateReception(reception.user()))) {
            stream = "private";
        } else if (reception.equals(layout.firstCommonReception(reception.user()))) {
            stream = "common";
        }
        return new UndecidedReception(userName(reception.user()), stream, blocksNeeded, momentBlocksNeeded);
    }

    public String userName(int user) {
        return setup.users().get(user).name();
    }

    private String siteName(int site) {
        return setup.sites().get(site).name();
    }
}
