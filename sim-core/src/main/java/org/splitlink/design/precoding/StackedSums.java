package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.StreamLayout;

/** Precoders whose part at each site is a weighted sum of that site's estimates: MR, and those of common streams. */
public final class StackedSums implements StackedDirections, NetworkBeamformer {
    /** A site's sum for one stream. It counts in the stack with a mean power of {@code power}. */
    public record Part(CommonDirection sum, double power) {}

    /** By site, and by stream in rising order. The powers of each stream add up to 1. */
    private final List<Map<Integer, Part>> bySite = new ArrayList<>();

    /** {@code parts} is asked for each of the streams and each of its sites. */
    public StackedSums(StreamLayout layout, Ids streams, int sites, BiFunction<Integer, Integer, Part> parts) {
        for (int site = 0; site < sites; site++) {
            bySite.add(new TreeMap<>());
        }
        for (int stream : streams.toArray()) {
            Ids senders = layout.stream(stream).sites();
            List<Part> own =
                    senders.stream().mapToObj(site -> parts.apply(stream, site)).toList();
            double total = 0;
            for (Part part : own) {
                total += part.power();
            }
            for (int i = 0; i < own.size(); i++) {
                Part part = own.get(i);
                bySite.get(senders.get(i)).put(stream, new Part(part.sum(), total > 0 ? part.power() / total : 0));
            }
        }
    }

    /** Each private stream along its owner's stacked estimates. */
    static StackedSums ofOwnEstimates(StreamLayout layout, List<Estimation> sites) {
        return new StackedSums(layout, Ids.upTo(layout.users()), sites.size(), (user, site) -> {
            double[] weights = new double[layout.users()];
            weights[user] = 1;
            CommonDirection estimate = new CommonDirection(sites.get(site), weights);
            return new Part(estimate, estimate.unscaledPower());
        });
    }

    @Override
    public NetworkBeamformer newBeamformer() {
        return this;
    }

    @Override
    public @Nullable BeamMoments closedForm(int stream, int site) {
        Part part = Objects.requireNonNull(bySite.get(site).get(stream));
        List<BeamMoments> unit = part.sum().closedForm();
        return unit == null ? null : unit.get(0).scaled(Math.sqrt(part.power()));
    }

    @Override
    public void form(List<BlockArray> observations, List<BlockArray> estimates, List<BlockArray> beams) {
        for (int site = 0; site < bySite.size(); site++) {
            int index = 0;
            for (Part part : bySite.get(site).values()) {
                BlockArray beam = beams.get(site)
                        .part(index++, beams.get(site).rows() / bySite.get(site).size());
                part.sum().form(observations.get(site), estimates.get(site), beam);
                Kernels.scale((float) Math.sqrt(part.power()), beam, beam);
            }
        }
    }
}
