package org.splitlink.channel;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.splitlink.math.algebra.Lazy;
import org.splitlink.math.algebra.RealArrays;

/**
 * Offsets from a mean angle, in radians, with weights that add up to 1. They give the mean of exp(j·x·sin(φ + offset))
 * to about 1e-9, for every φ and every x up to a given aperture.
 */
final class AngleQuadrature {
    /** A Gaussian has 8e-11 of its mass beyond so many standard deviations, in angle as in frequency. */
    private static final double TAIL = 6.5;

    /** A Gauss–Legendre panel of n nodes integrates exp(j·n·t) over [−1, 1] to 1e-12 at this n. */
    private static final int PANEL = 32;

    private static final Lazy<GaussIntegrator> LEGENDRE = new Lazy<>() {
        @Override
        protected GaussIntegrator compute() {
            return new GaussIntegratorFactory().legendre(PANEL);
        }
    };

    final double[] offsets;
    final double[] weights;

    /**
     * @param uniform or else Gaussian
     * @param spread the standard deviation, in radians
     * @param aperture the largest x
     */
    AngleQuadrature(boolean uniform, double spread, double aperture) {
        int count = Math.toIntExact(nodes(uniform, spread, aperture));
        offsets = new double[count];
        weights = RealArrays.filled(count, 1);
        if (count == 1) {
            return;
        }
        for (int i = 0; i < count; i++) {
            if (uniform) {
                int panel = i / PANEL;
                double place = (2 * panel + 1 + LEGENDRE.get().getPoint(i % PANEL)) * PANEL / count - 1;
                offsets[i] = Math.sqrt(3) * spread * place;
                weights[i] = LEGENDRE.get().getWeight(i % PANEL);
            } else {
                // The trapezoidal rule is exact but for aliasing, which so many nodes keep in the Gaussian's tail.
                double deviations = TAIL * (2.0 * i / (count - 1) - 1);
                offsets[i] = spread * deviations;
                weights[i] = StrictMath.exp(-deviations * deviations / 2);
            }
        }
        double total = RealArrays.sum(weights);
        Arrays.setAll(weights, i -> weights[i] / total);
    }

    static long nodes(boolean uniform, double spread, double aperture) {
        if (spread == 0) {
            return 1;
        }
        // exp(j·x·sin φ) = Σ J_n(x)·exp(j·n·φ), and J_n(x) is below 1e-10 beyond this n.
        double harmonics = aperture + 8 * StrictMath.cbrt(aperture) + 4;
        return uniform
                ? PANEL * (long) Math.ceil(Math.sqrt(3) * spread * harmonics / PANEL)
                : 2 + (long) Math.ceil(TAIL * (spread * harmonics + TAIL) / Math.PI);
    }
}
