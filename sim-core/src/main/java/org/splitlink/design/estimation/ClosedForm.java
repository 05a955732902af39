package org.splitlink.design.estimation;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.Rays;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.math.algebra.ComplexVector;
import org.splitlink.math.algebra.Matrix;

/** The moments of a precoder w = b + B·(y − E y), where y has Gaussian scattering and noise, and rays. */
final class ClosedForm {
    private ClosedForm() {}

    /**
     * For b = 0, with S = Cov w: E‖w‖² = tr S, E{h_kᴴw} = α_k·tr(B·R_k) and Var{h_kᴴw} = tr(R_k·S) + m_kᴴ·S·m_k. A ray
     * of random phase has a constant power, so it takes |α_k·ℓᴴBℓ|² from that variance.
     *
     * @param amplitudes α by user, the factor of its channel in y
     * @param aged whether h_k is the channel that the data see, of which only the scattered part has changed
     */
    static BeamMoments centred(
            SiteStatistics site, double[] amplitudes, Matrix filter, Matrix beamCovariance, boolean aged) {
        Matrix means = site.covariances().traces(filter);
        Matrix variances = site.covariances().traces(beamCovariance);
        Rays rays = site.rays();
        int users = site.users();
        double[] meanReal = new double[users];
        double[] meanImaginary = new double[users];
        double[] variance = new double[users];
        for (int k = 0; k < users; k++) {
            variance[k] = variances.real(0, k);
            if (rays.fixed().contains(k)) {
                variance[k] += rays.quadratic(k, beamCovariance).getReal();
            }
            if (amplitudes[k] != 0) {
                double kept = aged ? site.correlation(k) : 1;
                meanReal[k] = kept * amplitudes[k] * means.real(0, k);
                meanImaginary[k] = kept * amplitudes[k] * means.imaginary(0, k);
                if (rays.random().contains(k)) {
                    Complex direct = rays.quadratic(k, filter).multiply(amplitudes[k]);
                    meanReal[k] += (1 - kept) * direct.getReal();
                    meanImaginary[k] += (1 - kept) * direct.getImaginary();
                    variance[k] -= direct.conjugate().multiply(direct).getReal();
                }
            }
            variance[k] = Math.max(0, variance[k]);
        }
        return new BeamMoments(Math.max(0, beamCovariance.trace()), meanReal, meanImaginary, variance);
    }

    /** For w = b: E‖w‖² = ‖b‖², E{h_kᴴw} = m_kᴴb and Var{h_kᴴw} = bᴴ·R_k·b. The two parts' moments add. */
    static BeamMoments constant(SiteStatistics site, ComplexVector mean) {
        Matrix outer = site.covariances().zeros();
        mean.addOuterTo(outer, 1);
        Matrix variances = site.covariances().traces(outer);
        double[] meanReal = new double[site.users()];
        double[] meanImaginary = new double[site.users()];
        double[] variance = new double[site.users()];
        Arrays.setAll(variance, k -> Math.max(0, variances.real(0, k)));
        for (int k : site.rays().fixed().toArray()) {
            Complex gain = site.rays().get(k).vector().dot(mean);
            meanReal[k] = gain.getReal();
            meanImaginary[k] = gain.getImaginary();
        }
        return new BeamMoments(mean.power(), meanReal, meanImaginary, variance);
    }
}
