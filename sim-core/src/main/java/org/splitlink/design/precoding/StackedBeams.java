package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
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
        SampledMoments sums = new SampledMoments(sites.get(0).site(), streams.size(), sampling.blocks());
        sampling.workers()
                .<StackedSampler.Chunk>inOrder(
                        (sampling.blocks() - 1) / StackedSampler.BLOCKS + 1,
                        () -> new StackedSampler(sites, streams, sent, new Former(false), sampling, sums.distorts())
                                ::draw,
                        (chunk, index) -> {
                            int first = index * StackedSampler.BLOCKS;
                            int count = Math.min(StackedSampler.BLOCKS, sampling.blocks() - first);
                            sums.add(first, count, chunk.gains(), chunk.powers(), chunk.distortions());
                            forEachPart(chunk.partPowers(), 1, (stream, site, power) -> {
                                for (int block = 0; block < count; block++) {
                                    loads[stream][site] += power.real(0, block);
                                }
                            });
                        });
        return sums;
    }

    private interface PartAction {
        void apply(int index, int site, BlockArray beam);
    }

    /** Over arrays by site, which have so many rows for each stream that it sends. */
    private void forEachPart(List<BlockArray> beams, int rows, PartAction action) {
        for (int site = 0; site < sent.size(); site++) {
            for (int i = 0; i < sent.get(site).size(); i++) {
                action.apply(
                        streams.indexOf(sent.get(site).get(i)),
                        site,
                        beams.get(site).part(i, rows));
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
                forEachPart(beams, antennas, (index, site, beam) -> {
                    double load = loads[index][site];
                    Kernels.scale(load > 0 ? Scales.single(scales[index] / Math.sqrt(load)) : 0, beam, beam);
                });
            }
        }

        private void normaliseEachBlock(List<BlockArray> beams, int blocks) {
            BlockArray factors = new BlockArray(streams.size(), blocks);
            BlockArray zeros = new BlockArray(antennas, blocks);
            BlockArray part = new BlockArray(1, blocks);
            forEachPart(beams, antennas, (index, site, beam) -> {
                Kernels.innerProducts(beam, beam, antennas, part);
                Kernels.addScaled(1, part, factors.slice(index, 1));
            });
            Scales.toUnitFactors(factors);
            forEachPart(
                    beams,
                    antennas,
                    (index, site, beam) -> Kernels.addProduct(zeros, factors.slice(index, 1), beam, beam));
        }
    }
}
