package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.estimation.Observation;
import org.splitlink.math.algebra.Cholesky;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Lazy;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.math.signal.LinearMap;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.SiteSize;

/**
 * w_k = B_k·y with B_k = Σ_i C_ik·V_i, V_i = (p·ΣR_j + I)⁻¹·R_i·Q⁻¹, C = (T + I/p)⁻¹ and T_ki = tr(V_i·R_k): the optimum
 * of the dual uplink at equal powers. Each R_i there is scaled by its pilot's amplitude, but in the sum. It works on the observation, so the estimator does not affect it.
 */
public final class OptimalBilinearPrecoder implements Precoder {
    @Override
    public Directions directions(Estimation estimation, Ids served, double powerPerUser) {
        return new Filters(estimation.site(), served, powerPerUser);
    }

    @Override
    public boolean hasClosedForm() {
        return true;
    }

    @Override
    public Optional<String> conflict(Setup setup) {
        if (!setup.usesPilots()) {
            return Optional.of("scheme.precoder is optimal-bilinear, which works on the pilots, but there are none with"
                    + " scheme.estimator gaussian-error or coherence.pilot_samples 0");
        }
        if (setup.hasChannelMeans()) {
            return Optional.of("scheme.precoder is optimal-bilinear, which is optimal only for channels without a mean;"
                    + " set line_of_sight.phase to random, or choose another precoder");
        }
        return setup.pilotCount() <= 1
                ? Optional.empty()
                : Optional.of("scheme.precoder is optimal-bilinear, which needs all users on one pilot, but they have "
                        + setup.pilotCount());
    }

    @Override
    public long bytes(SiteSize site) {
        return site.sampleMaps(site.served());
    }

    /** Works with p·V and p·T, which changes only the scale of B. */
    private static final class Filters implements Directions, Beamformer {
        /** Keeps C accurate for users with equal statistics at any SNR. */
        private static final double LEAST_RELATIVE_RIDGE = 1e-10;

        private final SiteStatistics site;
        private final Ids served;
        private final Observation pilot;
        private final Cholesky downlink;
        private final Matrix mixing;
        private final List<BeamMoments> moments = new ArrayList<>();

        private final Lazy<List<LinearMap>> maps = new Lazy<>() {
            @Override
            protected List<LinearMap> compute() {
                List<LinearMap> filters = new ArrayList<>();
                for (int k : served.toArray()) {
                    filters.add(filter(k).toLinearMap());
                }
                return filters;
            }
        };

        Filters(SiteStatistics site, Ids served, double powerPerUser) {
            this.served = served;
            this.site = site;
            int users = site.users();
            pilot = Observation.ofPilot(site, 0);
            downlink = Regulariser.factor(site.covariances().sum(RealArrays.filled(users, 1)), powerPerUser);
            Matrix coupling =
                    new Matrix(users, users, site.covariances().zeros().isComplex());
            for (int i = 0; i < users; i++) {
                Matrix traces =
                        site.covariances().traces(sandwich(site.covariances().working(i)));
                for (int k = 0; k < users; k++) {
                    double seen = pilot.amplitude(k) * pilot.amplitude(i);
                    coupling.set(k, i, seen * traces.real(0, k), seen * traces.imaginary(0, k));
                }
                double own = coupling.real(i, i);
                coupling.set(i, i, own + Math.max(1, LEAST_RELATIVE_RIDGE * own), 0);
            }
            // C is Hermitian, so row k holds the conjugates of the C_ik.
            mixing = Cholesky.of(coupling).solve(Matrix.identity(users));
            for (int k : served.toArray()) {
                BeamMoments raw = pilot.moments(filter(k));
                mixing.scaleRow(k, raw.unitScale());
                moments.add(raw.scaled(raw.unitScale()));
            }
        }

        private Matrix filter(int user) {
            double[] weights = new double[site.users()];
            Arrays.setAll(weights, i -> mixing.real(user, i) * pilot.amplitude(i));
            Matrix mixed = site.covariances().sum(weights);
            if (mixing.isComplex()) {
                for (int i = 0; i < site.users(); i++) {
                    mixed.add(
                            0,
                            mixing.imaginary(user, i) * pilot.amplitude(i),
                            site.covariances().working(i));
                }
            }
            return sandwich(mixed);
        }

        /** (ΣR_j + I/p)⁻¹·Xᴴ·Q⁻¹. */
        private Matrix sandwich(Matrix matrix) {
            return downlink.solve(pilot.solve(matrix).adjoint());
        }

        @Override
        public Beamformer newBeamformer() {
            return this;
        }

        @Override
        public List<BeamMoments> closedForm() {
            return moments;
        }

        @Override
        public void form(BlockArray observations, BlockArray estimates, BlockArray beams) {
            for (int k = 0; k < served.size(); k++) {
                Kernels.multiply(maps.get().get(k), observations, beams.part(k, site.antennas()));
            }
        }
    }
}
