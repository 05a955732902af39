package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.splitlink.channel.BeamMoments;
import org.splitlink.design.bounds.Beam;
import org.splitlink.network.StreamLayout;

/** Each site finds and normalises its precoders by itself. */
public final class LocalPrecoding implements Precoding {
    private final StreamLayout layout;
    private final List<List<Beams>> bySite;
    private final List<BeamMoments> moments;

    /** For each site, groups of precoders that together are those of the streams that it sends, in order. */
    public LocalPrecoding(StreamLayout layout, List<List<Beams>> bySite) {
        this.layout = layout;
        this.bySite = List.copyOf(bySite);
        moments = byBeam(Beams::moments);
    }

    private List<BeamMoments> byBeam(Function<Beams, List<BeamMoments>> ofGroup) {
        List<Iterator<BeamMoments>> next = new ArrayList<>();
        for (List<Beams> groups : bySite) {
            List<BeamMoments> own = new ArrayList<>();
            for (Beams group : groups) {
                own.addAll(ofGroup.apply(group));
            }
            next.add(own.iterator());
        }
        List<BeamMoments> all = new ArrayList<>();
        for (Beam beam : Beam.of(layout)) {
            all.add(next.get(beam.site()).next());
        }
        return List.copyOf(all);
    }

    @Override
    public List<BeamMoments> moments() {
        return moments;
    }

    @Override
    public int replicates() {
        int most = 0;
        for (List<Beams> groups : bySite) {
            for (Beams group : groups) {
                most = Math.max(most, group.replicates());
            }
        }
        return most;
    }

    @Override
    public List<BeamMoments> replicate(int index) {
        return byBeam(group -> group.replicate(index));
    }

    @Override
    public Beamformer newBeamformer(int site) {
        List<Beams> groups = bySite.get(site);
        List<Beamformer> formers = groups.stream().map(Beams::newBeamformer).toList();
        return (observations, estimates, beams) -> {
            int row = 0;
            for (int i = 0; i < groups.size(); i++) {
                formers.get(i)
                        .form(
                                observations,
                                estimates,
                                beams.slice(row, groups.get(i).rows()));
                row += groups.get(i).rows();
            }
        };
    }
}
