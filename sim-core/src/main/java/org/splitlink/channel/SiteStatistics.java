package org.splitlink.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import org.splitlink.math.Workers;
import org.splitlink.math.algebra.ComplexVector;
import org.splitlink.math.algebra.Decibels;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.AntennaArray;
import org.splitlink.network.Fading;
import org.splitlink.network.Pilot;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.settings.Hardware;
import org.splitlink.network.settings.LineOfSight;
import org.splitlink.network.settings.Setup;

/**
 * The statistics of every user's channel and pilot at one site. A channel has a covariance R, and may have a mean: see
 * {@link Rays}. Matrices and samples are in its {@link WorkingBasis}. Immutable.
 */
public final class SiteStatistics {
    /** Single-precision samples cannot carry a pilot SNR above 100 dB, so the model stops there too. */
    private static final double LEAST_RELATIVE_NOISE = 1e-10;

    /**
     * All that the statistics and the samples of a site's uplink depend on.
     *
     * @param users their names, which address their random streams
     * @param pilots by user, as assigned
     * @param pilotDbm the power p that observations are scaled by
     * @param correlations by user, between the scattered parts that the pilots and the data see
     * @param errorVariances by user, where the site gets {@link ChannelReports} in place of pilots; otherwise empty
     */
    public record Key(
            Site site,
            List<String> users,
            List<LinkStatistics.Key> links,
            List<Pilot> pilots,
            int pilotSamples,
            double pilotDbm,
            List<Double> errorVariances,
            LineOfSight.Phase phase,
            List<Double> correlations,
            Hardware hardware) {
        public static Key of(Setup setup, int site) {
            boolean realForm = true;
            for (User user : setup.users()) {
                realForm &= !user.links().get(site).isImported();
            }
            List<String> names = new ArrayList<>();
            List<Double> correlations = new ArrayList<>();
            List<LinkStatistics.Key> links = new ArrayList<>();
            for (User user : setup.users()) {
                names.add(user.name());
                correlations.add(setup.aging().correlation(user));
                links.add(new LinkStatistics.Key(
                        user.links().get(site),
                        setup.array(),
                        setup.scattering(),
                        setup.power().noiseDbm(),
                        realForm));
            }
            return new Key(
                    setup.sites().get(site),
                    names,
                    links,
                    setup.pilots(),
                    setup.coherence().pilotSamples(),
                    setup.power().pilotDbm(),
                    ChannelReports.errorVariances(setup, site),
                    setup.lineOfSight().phase(),
                    correlations,
                    setup.hardware());
        }
    }

    private final Key key;
    private final WorkingBasis basis;
    private final SiteCovariances covariances;
    private final List<LinkStatistics> links;
    private final List<Integer> pilotNumbers;
    private final int[] pilotOfUser;
    private final double[] channelPowers;
    private final double[] pilotNoises;

    private final Rays rays;
    private final boolean ages;

    private final boolean gaussian;

    SiteStatistics(Key key, List<LinkStatistics> links, Rays rays) {
        this(key, links, rays, true);
    }

    SiteStatistics(Key key, List<LinkStatistics> links, Rays rays, boolean gaussian) {
        this.gaussian = gaussian;
        this.rays = rays;
        ages = !List.of(1.0).containsAll(key.correlations());
        this.key = key;
        this.links = links;
        basis = new WorkingBasis(antennas(), key.links().get(0).realForm());
        covariances = new SiteCovariances(array(), basis.realForm(), links, rays);
        TreeSet<Integer> numbers = new TreeSet<>();
        for (int k = 0; k < users(); k++) {
            numbers.add(hasReports() ? k : key.pilots().get(k).number());
        }
        pilotNumbers = List.copyOf(numbers);
        pilotOfUser = new int[users()];
        channelPowers = new double[users()];
        pilotNoises = new double[pilots()];
        double[] received = new double[pilots()];
        for (int k = 0; k < users(); k++) {
            pilotOfUser[k] = hasReports() ? k : indexOfPilot(key.pilots().get(k).number());
            channelPowers[k] = RealArrays.sum(antennaPowers(k));
            received[pilotOfUser[k]] += pilotAmplitude(k) * pilotAmplitude(k) * channelPowers[k] / antennas();
        }
        double thermal =
                1 / (hardware().ueTx() * hardware().bsRx() * key.pilotSamples() * Decibels.toLinear(key.pilotDbm()));
        Arrays.setAll(
                pilotNoises, pilot -> hasReports() ? 0 : Math.max(thermal, LEAST_RELATIVE_NOISE * received[pilot]));
    }

    public Key key() {
        return key;
    }

    public int users() {
        return links.size();
    }

    public int antennas() {
        return array().antennas();
    }

    /** Whether it gets {@link ChannelReports}. Each user's report then counts as a pilot of its own. */
    public boolean hasReports() {
        return !key.errorVariances().isEmpty();
    }

    /** v, the relative error variance of a user's report. 0 with pilots. */
    public double errorVariance(int user) {
        return hasReports() ? key.errorVariances().get(user) : 0;
    }

    /** Cov y over R, for the part of an observation y that is due to one user. */
    public double reportInflation(int user) {
        return errorVariance(user) < 1 ? 1 / (1 - errorVariance(user)) : 1;
    }

    private AntennaArray array() {
        return key.links().get(0).array();
    }

    /** How many pilots are in use. They are indexed from 0 in the order of their numbers. */
    public int pilots() {
        return pilotNumbers.size();
    }

    /** The index of a user's pilot. */
    public int pilotOf(int user) {
        return pilotOfUser[user];
    }

    /** 1/ρ_tr, the variance of the noise in a pilot's observation. */
    public double pilotNoise(int pilot) {
        return pilotNoises[pilot];
    }

    /** The index of the pilot with a number, or a negative one if the site has not handed it out. */
    int indexOfPilot(int number) {
        return Collections.binarySearch(pilotNumbers, number);
    }

    /** √(p_i/p), the factor of the sender's channel in an observation. */
    double pilotAmplitude(Pilot sent) {
        return Math.sqrt(Decibels.toLinear(sent.powerDbm() - key.pilotDbm()));
    }

    /** The same for the pilot that a user is told to send. */
    public double pilotAmplitude(int user) {
        return hasReports() ? 1 : pilotAmplitude(key.pilots().get(user));
    }

    int pilotNumber(int pilot) {
        return pilotNumbers.get(pilot);
    }

    public Rays rays() {
        return rays;
    }

    public Hardware hardware() {
        return key.hardware();
    }

    /** Whether the variance of a linear precoder's gain follows from the means and the covariances. */
    public boolean hasClosedForms() {
        for (LinkStatistics.Key link : key.links()) {
            if (link.fading() instanceof Fading.Recorded) {
                return false;
            }
        }
        return gaussian && hardware().isIdeal();
    }

    /** Whether any user's data see another channel than its pilot. */
    public boolean ages() {
        return ages;
    }

    /** r, between the scattered parts that a user's pilot and its data see. */
    public double correlation(int user) {
        return key.correlations().get(user);
    }

    /** E‖h′ − h‖², for the channels that the data and the pilot see. */
    public double agingPower(int user) {
        double ray = rays.has(user) ? rays.get(user).vector().power() : 0;
        return 2 * (1 - correlation(user)) * Math.max(0, channelPower(user) - ray);
    }

    /** E|ℓᴴh|²/‖ℓ‖², for a user who has a ray ℓ. */
    public double powerAlongRay(int user) {
        ComplexVector ray = rays.get(user).vector();
        return ray.power() + ray.dot(ray.after(links.get(user).matrix())).getReal() / ray.power();
    }

    /** E|h_m|² by antenna. */
    public double[] antennaPowers(int user) {
        double[] powers = antennaGains(user);
        if (rays.fixed().contains(user)) {
            RealArrays.add(powers, 1, rays.get(user).gains());
        }
        return powers;
    }

    /** E‖h‖² = tr R + ‖E h‖². */
    public double channelPower(int user) {
        return channelPowers[user];
    }

    /** The diagonal of R in the antenna basis. */
    public double[] antennaGains(int user) {
        double[] gains = new double[antennas()];
        for (int m = 0; m < gains.length; m++) {
            gains[m] = links.get(user).gain(m);
        }
        if (rays.random().contains(user)) {
            RealArrays.add(gains, 1, rays.get(user).gains());
        }
        return gains;
    }

    public SiteCovariances covariances() {
        return covariances;
    }

    public WorkingBasis basis() {
        return basis;
    }

    /** Works out now, side by side, the roots that the first draw would work out one after another. */
    public void prepareRoots(Workers workers) {
        workers.forEach(users(), k -> {
            if (!(key.links().get(k).fading() instanceof Fading.Recorded)) {
                links.get(k).root();
            }
        });
    }

    public LinkStatistics link(int user) {
        return links.get(user);
    }

    /** The part of a random stream that belongs to a user's link. */
    RandomSource ofLink(RandomSource source, int user) {
        return key.site().within(source.child(key.users().get(user)));
    }

    /** The part of a random stream that belongs to a pilot at this site. */
    RandomSource ofPilot(RandomSource source, int pilot) {
        return key.site().within(source.child(pilotNumbers.get(pilot)));
    }
}
