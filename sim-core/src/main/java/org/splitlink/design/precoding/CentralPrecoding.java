package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.channel.BeamMoments;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.StreamLayout;

/** One place finds all precoders from all sites' estimates. Each stream is then one beam, with one power. */
public record CentralPrecoding(StreamLayout layout, StackedBeams privates, StackedBeams commons) implements Precoding {
    @Override
    public List<BeamMoments> moments() {
        return joined(privates.moments(), commons.moments());
    }

    @Override
    public int replicates() {
        return Math.max(privates.replicates(), commons.replicates());
    }

    @Override
    public List<BeamMoments> replicate(int index) {
        return joined(privates.replicate(index), commons.replicate(index));
    }

    private static List<BeamMoments> joined(List<BeamMoments> first, List<BeamMoments> second) {
        List<BeamMoments> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    /** The part of a stream's mean power that a site radiates. */
    public double load(int stream, int site) {
        return (layout.isPrivate(stream) ? privates : commons).load(stream, site);
    }

    @Override
    public Beamformer newBeamformer(int site) {
        return (observations, estimates, beams) -> {
            throw new IllegalStateException("a site cannot find central precoders from its own estimates");
        };
    }

    /** For all streams. Each site's part has unit mean power, so its power is the stream's times {@link #load}. */
    public NetworkBeamformer newBeamformer() {
        NetworkBeamformer first = privates.newBeamformer();
        NetworkBeamformer second = commons.newBeamformer();
        return (observations, estimates, beams) -> {
            List<BlockArray> top = new ArrayList<>();
            List<BlockArray> bottom = new ArrayList<>();
            for (int site = 0; site < beams.size(); site++) {
                top.add(beams.get(site).slice(0, privates.rows(site)));
                bottom.add(beams.get(site).slice(privates.rows(site), commons.rows(site)));
            }
            first.form(observations, estimates, top);
            second.form(observations, estimates, bottom);
        };
    }
}
