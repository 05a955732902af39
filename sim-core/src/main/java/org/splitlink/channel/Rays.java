package org.splitlink.channel;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.splitlink.math.algebra.ComplexVector;
import org.splitlink.math.algebra.Decibels;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.Fading;
import org.splitlink.network.settings.LineOfSight;

/** The rays of all users at one site, and what they add to the statistics of the scattered parts. Immutable. */
public final class Rays {
    private final Map<Integer, Ray> byUser;
    private final Ids fixed;
    private final Ids random;

    /** Users without a line of sight are left out of {@code byUser}. */
    Rays(int users, Map<Integer, Ray> byUser) {
        this.byUser = Map.copyOf(byUser);
        fixed = Ids.where(users, k -> byUser.containsKey(k) && !get(k).randomPhase());
        random = Ids.where(users, k -> byUser.containsKey(k) && get(k).randomPhase());
    }

    /** Those of the links that have a Rician factor, and the means of recorded ones. */
    static Rays of(SiteStatistics.Key site) {
        Map<Integer, Ray> rays = new HashMap<>();
        for (int k = 0; k < site.links().size(); k++) {
            LinkStatistics.Key link = site.links().get(k);
            if (link.fading() instanceof Fading.Clustered fading && fading.direct() != null) {
                ComplexVector wave = wave(link, fading, fading.direct());
                boolean random = site.phase() == LineOfSight.Phase.RANDOM;
                rays.put(k, link.realForm() ? Ray.inRealForm(wave, random) : Ray.of(wave, random));
            } else if (link.fading() instanceof Fading.Recorded recorded) {
                rays.put(k, Ray.of(new Realisations(recorded, link.noiseDbm()).mean(), false));
            }
        }
        return new Rays(site.links().size(), rays);
    }

    /** √(β·F/(F+1))·a. */
    private static ComplexVector wave(LinkStatistics.Key link, Fading.Clustered fading, Fading.Direct direct) {
        double amplitude =
                Math.sqrt(Decibels.toLinear(fading.scatteredGainDb() + direct.ricianFactorDb() - link.noiseDbm()));
        double[] real = new double[link.array().antennas()];
        double[] imaginary = new double[real.length];
        for (int m = 0; m < real.length; m++) {
            double phase = link.array().phase(m, direct.angleDeg(), fading.elevationDeg());
            real[m] = amplitude * StrictMath.cos(phase);
            imaginary[m] = amplitude * StrictMath.sin(phase);
        }
        return new ComplexVector(real, imaginary);
    }

    public boolean isEmpty() {
        return byUser.isEmpty();
    }

    public boolean has(int user) {
        return byUser.containsKey(user);
    }

    /** Of a user who has one. */
    public Ray get(int user) {
        return Objects.requireNonNull(byUser.get(user));
    }

    /** The users whose channels have a mean, which is their ray. */
    public Ids fixed() {
        return fixed;
    }

    /** The users whose rays have a random phase, and so are part of their covariances. */
    public Ids random() {
        return random;
    }

    /** ℓᴴ·X·ℓ for a user's ray. */
    public Complex quadratic(int user, Matrix matrix) {
        ComplexVector ray = get(user).vector();
        return ray.dot(ray.after(matrix));
    }

    /** Σ weights[k]·E h_k, as a new vector. */
    public ComplexVector meanSum(double[] weights, int antennas) {
        ComplexVector sum = new ComplexVector(antennas);
        for (int k : fixed.toArray()) {
            sum.add(weights[k], get(k).vector());
        }
        return sum;
    }

    /** Adds Σ weights[k]·ℓ_k·ℓ_kᴴ over some users to a matrix, and returns it. */
    public Matrix addOuters(Ids users, double[] weights, Matrix sum) {
        for (int k : users.toArray()) {
            get(k).vector().addOuterTo(sum, weights[k]);
        }
        return sum;
    }

    /** Adds factor · ℓ·e^{jψ} to one user's M rows, if it has a ray. {@code source} is that of the channels' sampler. */
    static void add(
            SiteStatistics site, int user, RandomSource source, long firstBlock, double factor, BlockArray out) {
        if (site.rays().has(user)) {
            site.rays().get(user).addTo(out, factor, site.ofLink(source.child("ray-phase"), user), firstBlock);
        }
    }
}
