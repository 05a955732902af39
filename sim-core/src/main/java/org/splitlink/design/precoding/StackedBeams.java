package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.DownlinkDistortion;
import org.splitlink.channel.Gains;
import org.splitlink.channel.SitePrecoders;
import org.splitlink.design.estimation.EstimateSampler;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Scheme;

/**
 * Some streams' precoders, each normalised on the stacked antennas of its sites, with their moments and the part of
 * their power that each site radiates. Immutable and thread-safe.
 */
public final class StackedBeams {
    private final Ids streams;
    private final StackedDirections directions;
    private final boolean perBlock;
    private final int antennas;

    /** By site, those of the streams that it sends. */
    private final List<Ids> sent = new ArrayList<>();

    /** By the place of a stream, and by site. Each row adds up to 1. */
    private final double[][] loads;

    private final double[] scales;
    private final List<BeamMoments> moments;
    private final @Nullable SampledMoments sampled;

    /** Samples the moments if there is no closed form. The site of {@code sampling} does not matter. */
    public StackedBeams(
            StreamLayout layout,
            Ids streams,
            List<Estimation> sites,
            StackedDirections directions,
            Scheme.Normalisation normalisation,
            Sampling sampling) {
        this.streams = streams;
        this.directions = directions;
        perBlock = normalisation == Scheme.Normalisation.PER_BLOCK;
        antennas = sites.get(0).site().antennas();
        for (int site = 0; site < sites.size(); site++) {
            sent.add(layout.sentBy(site).filter(streams::contains));
        }
        loads = new double[streams.size()][sites.size()];
        List<BeamMoments> raw = closedForm(layout);
        boolean exact = !perBlock && sites.get(0).site().hasClosedForms();
        if (raw == null || (!exact && raw.stream().anyMatch(beam -> beam.power() > 0))) {
            sampled = sample(sites, sampling);
            raw = sampled.all();
        } else {
            sampled = null;
        }
        scales = new double[streams.size()];
        for (int i = 0; i < scales.length; i++) {
            scales[i] = perBlock ? 1 : raw.get(i).unitScale();
            toFractions(loads[i], layout.stream(streams.get(i)).sites());
        }
        moments = scaled(raw);
    }

    /** Over independent sites, powers, means and variances add. */
    private @Nullable List<BeamMoments> closedForm(StreamLayout layout) {
        List<BeamMoments> all = new ArrayList<>();
        for (int i = 0; i < streams.size(); i++) {
            BeamMoments total = BeamMoments.silent(layout.users());
            for (int site : layout.stream(streams.get(i)).sites().toArray()) {
                BeamMoments part = directions.closedForm(streams.get(i), site);
                if (part == null) {
                    return null;
                }
                loads[i][site] = part.power();
                total = total.plus(part);
            }
            all.add(total);
        }
        return all;
    }

    /** A precoder that is zero is charged to its sites equally, so that its power too has a limit. */
    private static void toFractions(double[] powers, Ids sites) {
        double total = RealArrays.sum(powers);
        for (int site : sites.toArray()) {
            powers[site] = total >= Double.MIN_NORMAL ? powers[site] / total : 1.0 / sites.size();
        }
    }

    private SampledMoments sample(List<Estimation> sites, Sampling sampling) {
        Arrays.stream(loads).forEach(row -> Arrays.fill(row, 0));
        int chunk = 2 * BlockArray.LANES;
        int users = sites.get(0).site().users();
        List<EstimateSampler> uplinks = new ArrayList<>();
        List<BlockArray> beams = new ArrayList<>();
        for (int site = 0; site < sites.size(); site++) {
            uplinks.add(new EstimateSampler(sampling.channels(), site, sites.get(site), sampling.source(), chunk));
            beams.add(new BlockArray(sent.get(site).size() * antennas, chunk));
        }
        SampledMoments sums = new SampledMoments(sites.get(0).site(), streams.size(), sampling.blocks());
        Former former = new Former(false);
        BlockArray powers = new BlockArray(streams.size(), chunk);
        DownlinkDistortion distortion = new DownlinkDistortion();
        Gains gains = null;
        for (long first = 0; first < sampling.blocks(); first += chunk) {
            int count = (int) Math.min(chunk, sampling.blocks() - first);
            for (EstimateSampler uplink : uplinks) {
                uplink.draw(first);
            }
            former.form(
                    uplinks.stream().map(EstimateSampler::observations).toList(),
                    uplinks.stream().map(EstimateSampler::estimates).toList(),
                    beams);
            gains = Gains.reuse(gains, users, streams, chunk);
            for (int site = 0; site < sites.size(); site++) {
                double[] unit = RealArrays.filled(sent.get(site).size(), 1);
                gains.add(uplinks.get(site).channels(), new SitePrecoders(sent.get(site), unit, beams.get(site)));
            }
            measure(beams, powers, count);
            BlockArray distortions = sums.distorts() ? new BlockArray(users * streams.size(), chunk) : null;
            for (int site = 0; distortions != null && site < sites.size(); site++) {
                if (!sent.get(site).isEmpty()) {
                    addByStream(
                            distortion.ofBeams(
                                    sites.get(site).site(), uplinks.get(site).channels(), beams.get(site)),
                            sent.get(site),
                            distortions);
                }
            }
            sums.add(first, count, gains.stacked(), powers, distortions);
        }
        return sums;
    }

    /** Adds a site's rows, by user and by the stream that it sends, to those by user and stream. */
    private void addByStream(BlockArray own, Ids ownStreams, BlockArray total) {
        for (int user = 0; user < total.rows() / streams.size(); user++) {
            for (int i = 0; i < ownStreams.size(); i++) {
                Kernels.addScaled(
                        1,
                        own.slice(user * ownStreams.size() + i, 1),
                        total.slice(user * streams.size() + streams.indexOf(ownStreams.get(i)), 1));
            }
        }
    }

    /** Fills a row of {@code powers} with each stream's ‖w‖², and adds the first {@code counted} blocks to the loads. */
    private void measure(List<BlockArray> beams, BlockArray powers, int counted) {
        BlockArray part = new BlockArray(1, powers.blocks());
        powers.clear();
        forEachPart(beams, (index, site, beam) -> {
            Kernels.innerProducts(beam, beam, antennas, part);
            Kernels.addScaled(1, part, powers.slice(index, 1));
            for (int block = 0; block < counted; block++) {
                loads[index][site] += part.real(0, block);
            }
        });
    }

    private interface PartAction {
        void apply(int index, int site, BlockArray beam);
    }

    private void forEachPart(List<BlockArray> beams, PartAction action) {
        for (int site = 0; site < sent.size(); site++) {
            for (int i = 0; i < sent.get(site).size(); i++) {
                action.apply(
                        streams.indexOf(sent.get(site).get(i)),
                        site,
                        beams.get(site).part(i, antennas));
            }
        }
    }

    private List<BeamMoments> scaled(List<BeamMoments> raw) {
        return IntStream.range(0, scales.length)
                .mapToObj(i -> raw.get(i).scaled(scales[i]))
                .toList();
    }

    /** The rows that the precoders fill at a site. */
    int rows(int site) {
        return sent.get(site).size() * antennas;
    }

    /** E‖w_sl‖² of one of the streams. */
    double load(int stream, int site) {
        return loads[streams.indexOf(stream)][site];
    }

    List<BeamMoments> moments() {
        return moments;
    }

    int replicates() {
        return sampled == null ? 0 : sampled.batches();
    }

    /** As {@link Beams#replicate}. */
    List<BeamMoments> replicate(int index) {
        return sampled == null ? moments : scaled(sampled.without(index));
    }

    /** Gives each site's part unit mean power, as a site expects of a precoder: its load goes into its power. */
    NetworkBeamformer newBeamformer() {
        return new Former(true);
    }

    private final class Former implements NetworkBeamformer {
        private final NetworkBeamformer raw = directions.newBeamformer();
        private final boolean unitParts;

        Former(boolean unitParts) {
            this.unitParts = unitParts;
        }

        @Override
        public void form(List<BlockArray> observations, List<BlockArray> estimates, List<BlockArray> beams) {
            raw.form(observations, estimates, beams);
            if (perBlock) {
                normaliseEachBlock(beams, estimates.get(0).blocks());
            }
            if (unitParts) {
                forEachPart(beams, (index, site, beam) -> {
                    double load = loads[index][site];
                    Kernels.scale(load > 0 ? Scales.single(scales[index] / Math.sqrt(load)) : 0, beam, beam);
                });
            }
        }

        private void normaliseEachBlock(List<BlockArray> beams, int blocks) {
            BlockArray factors = new BlockArray(streams.size(), blocks);
            BlockArray zeros = new BlockArray(antennas, blocks);
            measure(beams, factors, 0);
            Scales.toUnitFactors(factors);
            forEachPart(beams, (index, site, beam) -> Kernels.addProduct(zeros, factors.slice(index, 1), beam, beam));
        }
    }
}
