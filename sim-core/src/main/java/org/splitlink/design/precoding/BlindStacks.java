package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Stream;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Setup;

/** Puts an {@link IsotropicDirection} at every site of a stream whose sites know nothing of its owners' channels. */
public final class BlindStacks implements StackedDirections {
    /** {@code index} is the stream's place among those that the site fills. */
    private record Part(int stream, int site, int index, IsotropicDirection direction) {}

    private final StackedDirections given;
    private final List<Part> parts;
    private final int antennas;

    private BlindStacks(StackedDirections given, List<Part> parts, int antennas) {
        this.given = given;
        this.parts = parts;
        this.antennas = antennas;
    }

    /** {@code given} are the directions of {@code streams}. */
    public static StackedDirections replacedIn(
            StackedDirections given, Setup setup, Ids streams, List<Estimation> sites) {
        StreamLayout layout = setup.layout();
        List<Part> parts = new ArrayList<>();
        for (int stream : streams.toArray()) {
            Stream sent = layout.stream(stream);
            IntFunction<Ids> owners = site -> sent.owners()
                    .filter(user -> setup.users().get(user).servingSites().contains(site));
            if (sent.sites().stream()
                    .allMatch(site -> owners.apply(site).stream().allMatch(sites.get(site)::isBlindTo))) {
                for (int site : sent.sites().toArray()) {
                    int index = layout.sentBy(site).filter(streams::contains).indexOf(stream);
                    parts.add(new Part(
                            stream,
                            site,
                            index,
                            new IsotropicDirection(sites.get(site).site(), owners.apply(site))));
                }
            }
        }
        return parts.isEmpty()
                ? given
                : new BlindStacks(given, parts, setup.array().antennas());
    }

    @Override
    public NetworkBeamformer newBeamformer() {
        NetworkBeamformer former = given.newBeamformer();
        return (observations, estimates, beams) -> {
            former.form(observations, estimates, beams);
            for (Part part : parts) {
                int site = part.site();
                part.direction()
                        .form(
                                observations.get(site),
                                estimates.get(site),
                                beams.get(site).part(part.index(), antennas));
            }
        };
    }

    @Override
    public @Nullable BeamMoments closedForm(int stream, int site) {
        BeamMoments known = given.closedForm(stream, site);
        for (Part part : parts) {
            if (known != null && part.stream() == stream && part.site() == site) {
                return part.direction().closedForm().get(0);
            }
        }
        return known;
    }
}
