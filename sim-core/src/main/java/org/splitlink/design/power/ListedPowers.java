package org.splitlink.design.power;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.splitlink.design.bounds.Beam;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Grouping;
import org.splitlink.network.Stream;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.StreamPower;

/** The powers of {@code scheme.powers_mw}, which go by the names of streams and sites. */
record ListedPowers(Setup setup, Map<String, StreamPower> powers) {
    /** Powers that users write down are rounded. */
    private static final double ROUNDING = 1e-6;

    Optional<String> conflict() {
        Map<String, Stream> streams = namedStreams();
        for (Map.Entry<String, StreamPower> listed : powers.entrySet()) {
            Stream stream = streams.get(listed.getKey());
            if (stream == null) {
                return Optional.of("scheme.powers_mw names " + listed.getKey()
                        + ", but there is no such stream; there are " + some(streams.keySet()));
            }
            List<String> senders = stream.sites().stream()
                    .mapToObj(site -> setup.sites().get(site).name())
                    .toList();
            if (setup.precodesCentrally() && !listed.getValue().bySite().isEmpty()) {
                return Optional.of(
                        "scheme.powers_mw gives " + stream.name() + " a power for each site, but with"
                                + " scheme.cooperation: central a stream has one power, which its precoder divides among the sites");
            }
            for (String site : listed.getValue().bySite().keySet()) {
                if (!senders.contains(site)) {
                    return Optional.of("scheme.powers_mw gives " + stream.name() + " a power at " + site
                            + ", but that stream is sent by " + some(senders));
                }
            }
        }
        double[] loads = loads(streams.values());
        for (int site = 0; site < loads.length && !setup.precodesCentrally(); site++) {
            if (loads[site] > setup.budgetMw(site) * (1 + ROUNDING)) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "scheme.powers_mw add up to %.7g mW at site %s, but its budget is %.7g mW",
                        loads[site],
                        setup.sites().get(site).name(),
                        setup.budgetMw(site)));
            }
        }
        return RealArrays.sum(loads) > 0
                ? Optional.empty()
                : Optional.of("scheme.powers_mw are all 0, so nothing would be sent");
    }

    /** By beam, with or without the common streams. */
    double[] shares(PowerProblem problem, boolean common) {
        double total = setup.totalBudgetMw();
        double[] shares = new double[problem.beams().size()];
        for (int b = 0; b < shares.length; b++) {
            Beam beam = problem.beams().get(b);
            if (common || problem.layout().isPrivate(beam.stream())) {
                Stream stream = problem.layout().stream(beam.stream());
                shares[b] = power(
                                stream,
                                beam.site() == Beam.STACKED ? stream.sites().get(0) : beam.site())
                        / total;
            }
        }
        return shares;
    }

    /** That of all common streams together, which the private ones get without splitting. */
    double commonShare() {
        List<Stream> streams = List.copyOf(namedStreams().values());
        return RealArrays.sum(loads(streams.subList(setup.users().size(), streams.size()))) / setup.totalBudgetMw();
    }

    /** How a central precoder divides its power is not known yet, so it all counts at one site, and only the sum is right. */
    private double[] loads(Collection<Stream> streams) {
        double[] loads = new double[setup.sites().size()];
        for (Stream stream : streams) {
            for (int site : (setup.precodesCentrally() ? stream.sites().first(1) : stream.sites()).toArray()) {
                loads[site] += power(stream, site);
            }
        }
        return loads;
    }

    private double power(Stream stream, int site) {
        StreamPower power = powers.get(stream.name());
        return power == null ? 0 : power.at(setup.sites().get(site));
    }

    /** Those with splitting, so that one list serves with and without it. */
    private Map<String, Stream> namedStreams() {
        boolean grouped = setup.users().stream().allMatch(user -> user.group() != null);
        List<Grouping> layers = setup.scheme().layers().stream()
                .filter(layer -> grouped || layer != Grouping.GROUP)
                .toList();
        Map<String, Stream> streams = new LinkedHashMap<>();
        for (Stream stream : StreamLayout.of(setup.network(), layers, null).streams()) {
            streams.put(stream.name(), stream);
        }
        return streams;
    }

    private static String some(Collection<String> names) {
        List<String> all = List.copyOf(names);
        return all.size() <= 12
                ? String.join(", ", all)
                : String.join(", ", all.subList(0, 3)) + ", ..., "
                        + String.join(", ", all.subList(all.size() - 8, all.size()));
    }
}
