package org.splitlink.measure.statistics;

import org.apache.commons.math3.special.Gamma;

/**
 * Estimates one block's ln(1 + S/I) from its signal power S and from n samples of its interference and noise, whose
 * power I is not known. Putting their mean power in its place would be too high, by about 1/(2n).
 *
 * <p>For Gaussian samples of energy X, the energy with a Gaussian signal added is Gamma distributed just as X is, so the
 * logarithms of the two have the same bias. Their difference, averaged over the signal, is E ψ(n + J) − ln λ, where
 * λ = X/S and J is a Poisson count of mean λ. That is unbiased for every n.
 */
public final class BlockRate {
    /** From this n + λ on, the expansion is within 10⁻⁵ nats. */
    private static final double EXPANDS = 48;

    private BlockRate() {}

    /** For Gaussian samples. */
    public static double nats(double signal, double energy, int samples) {
        if (!(signal > 0)) {
            return 0;
        }
        double mean = Math.max(energy / signal, Float.MIN_NORMAL);
        return Math.max(0, samples + mean < EXPANDS ? series(samples, mean) : expansion(samples, mean));
    }

    /**
     * For samples of any kurtosis, such as those of QAM, whose power varies less. The correction has the mean 0 for
     * Gaussian ones, and leaves a bias in 1/n² for others.
     *
     * @param fourthPowers Σ|r|⁴
     */
    public static double nats(double signal, double energy, double fourthPowers, int samples) {
        double gaussian = nats(signal, energy, samples);
        if (samples < 2 || !(energy > 0)) {
            return gaussian;
        }
        double calm = 2 - (samples + 1) * fourthPowers / (energy * energy);
        double part = samples * signal / (energy + samples * signal);
        return gaussian + part * (2 - part) * calm / (2 * (samples - 1));
    }

    private static double series(int samples, double mean) {
        double digamma = -Gamma.GAMMA;
        for (int i = 1; i < samples; i++) {
            digamma += 1.0 / i;
        }
        double probability = StrictMath.exp(-mean);
        double sum = 0;
        for (int count = 0; count <= mean || probability > 1e-13; count++) {
            sum += probability * digamma;
            digamma += 1.0 / (samples + count);
            probability *= mean / (count + 1);
        }
        return sum - StrictMath.log(mean);
    }

    /** Taylor's series of ψ around n + λ, with the Poisson law's central moments. */
    private static double expansion(int samples, double mean) {
        double inverse = 1 / (samples + mean);
        double part = mean * inverse;
        return StrictMath.log1p(samples / mean)
                - inverse * (1 + part) / 2
                - inverse * inverse * (1.0 / 12 + part / 6 + 0.75 * part * part)
                + inverse * inverse * inverse * part * part * (1 - 5 * part) / 2;
    }
}
