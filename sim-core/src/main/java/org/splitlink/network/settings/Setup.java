package org.splitlink.network.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.splitlink.math.algebra.Decibels;
import org.splitlink.network.AntennaArray;
import org.splitlink.network.Fading;
import org.splitlink.network.Grouping;
import org.splitlink.network.Network;
import org.splitlink.network.Pilot;
import org.splitlink.network.Site;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.User;

/** A network and the way it is served. A timeline may change the power, the users and the scheme. */
public record Setup(
        AntennaArray array,
        Coherence coherence,
        Power power,
        Scattering scattering,
        PathLoss pathLoss,
        Network network,
        Scheme scheme,
        Link link,
        Mobility mobility,
        LineOfSight lineOfSight,
        Aging aging,
        Hardware hardware) {
    public List<User> users() {
        return network.users();
    }

    public List<Site> sites() {
        return network.sites();
    }

    /** Those in use. Without splitting, a plain cell keeps a silent common stream, as its stored runs and traces do. */
    public List<Grouping> layers() {
        if (scheme.rateSplitting()) {
            return scheme.layers();
        }
        return sites().size() == 1 && scheme.noma() == null ? List.of(Grouping.CELL) : List.of();
    }

    /** Builds it anew, so keep it. */
    public StreamLayout layout() {
        return StreamLayout.of(network, layers(), scheme.noma());
    }

    /** The block while so many streams have power. Its pilot samples include the downlink's, and may fill it. */
    public Coherence coherenceWith(int poweredStreams) {
        return link.receiver() == Link.Receiver.DOWNLINK_PILOTS
                ? new Coherence(
                        coherence.samples(), Math.min(coherence.samples(), coherence.pilotSamples() + poweredStreams))
                : coherence;
    }

    /** The pilot that each user is told to send. */
    public List<Pilot> pilots() {
        List<Pilot> pilots = new ArrayList<>();
        for (User user : users()) {
            pilots.add(new Pilot(user.pilot(), Objects.requireNonNullElse(user.pilotDbm(), power.pilotDbm())));
        }
        return List.copyOf(pilots);
    }

    /** Whether the sites learn the channels from pilots. If not, each user's channel is reported to them. */
    public boolean usesPilots() {
        return coherence.pilotSamples() > 0 && scheme.errorVariance() == null && scheme.errorExponent() == null;
    }

    /** How many different pilots the users send. */
    public int pilotCount() {
        Set<Integer> numbers = new HashSet<>();
        for (User user : users()) {
            numbers.add(user.pilot());
        }
        return numbers.size();
    }

    /** The most that a site may transmit on average. */
    public double budgetDbm(int site) {
        return Objects.requireNonNullElse(sites().get(site).downlinkDbm(), power.downlinkDbm());
    }

    public double budgetMw(int site) {
        return Decibels.toLinear(budgetDbm(site));
    }

    /** With one site, central precoding is local precoding. */
    public boolean precodesCentrally() {
        return scheme.cooperation() == Scheme.Cooperation.CENTRAL && sites().size() > 1;
    }

    /** The power p of a precoder's term I/p at a site, in mW. */
    public double regularisationMw(int site) {
        Double given = scheme.regularisationDbm();
        return given != null
                ? Decibels.toLinear(given)
                : budgetMw(site) / Math.max(1, network.servedBy(site).size());
    }

    /** All sites' budgets together, of which powers are given as shares. */
    public double totalBudgetMw() {
        double total = 0;
        for (int site = 0; site < sites().size(); site++) {
            total += budgetMw(site);
        }
        return total;
    }

    /** Whether any link has a line of sight with a fixed phase. */
    public boolean hasChannelMeans() {
        return lineOfSight.phase() == LineOfSight.Phase.FIXED
                && users().stream()
                        .flatMap(user -> user.links().stream())
                        .anyMatch(link -> link instanceof Fading.Clustered clustered && clustered.direct() != null);
    }

    public boolean hasMovingUser() {
        for (User user : users()) {
            User.Location location = user.location();
            if (location != null && location.moves()) {
                return true;
            }
        }
        return false;
    }

    public Setup withUsers(List<User> newUsers) {
        return with(new Network(sites(), newUsers), scheme);
    }

    public Setup withScheme(Scheme newScheme) {
        return with(network, newScheme);
    }

    public Setup with(Network newNetwork, Scheme newScheme) {
        return new Setup(
                array,
                coherence,
                power,
                scattering,
                pathLoss,
                newNetwork,
                newScheme,
                link,
                mobility,
                lineOfSight,
                aging,
                hardware);
    }
}
