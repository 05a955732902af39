package org.splitlink.measure.statistics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.splitlink.fixtures.Setups;
import org.splitlink.network.settings.Coherence;

/**
 * A link y = g·s + v with Gaussian symbols, whose block sums are drawn straight from their exact joint law. A channel
 * of M independent antennas has the power E ~ Gamma(M), and MR with a perfect estimate has the gain E/√M.
 *
 * @param gain g, given E
 * @param disturbance the power of v, given E
 */
record SyntheticLink(
        String name, int antennas, DoubleUnaryOperator gain, DoubleUnaryOperator disturbance, double sinr) {
    static final Coherence COHERENCE = Setups.coherence(200, 10);

    /** One user, disturbed by noise and by the swings of its own gain. */
    static SyntheticLink alone(int antennas, double snr) {
        double amplitude = Math.sqrt(snr / antennas);
        return new SyntheticLink(
                "alone, M = " + antennas + ", SNR " + snr,
                antennas,
                power -> amplitude * power,
                power -> 1,
                snr * antennas / (snr + 1));
    }

    /** The same, with the SNR that gives this SINR. */
    static SyntheticLink withSinr(int antennas, double sinr) {
        return alone(antennas, sinr / (antennas - sinr));
    }

    /** A tenth as strong as another stream along the same precoder, without noise. */
    static SyntheticLink contaminated(int antennas) {
        double amplitude = Math.sqrt(0.1 / antennas);
        return new SyntheticLink(
                "contaminated, M = " + antennas,
                antennas,
                power -> amplitude * power,
                power -> power * power / antennas,
                0.1 * antennas / (0.1 + antennas + 1));
    }

    /** One antenna that inverts its channel, except in fades as rare as {@code outage}, where nothing arrives. */
    static SyntheticLink inverting(double snr, double outage) {
        double threshold = -Math.log1p(-outage);
        return new SyntheticLink(
                "inverting, SNR " + snr + ", outage " + outage,
                1,
                power -> power < threshold ? 0 : Math.sqrt(snr),
                power -> 1,
                snr * (1 - outage) * (1 - outage) / (snr * outage * (1 - outage) + 1));
    }

    BlockSums draw(UniformRandomProvider random, int blocks) {
        int samples = COHERENCE.dataSamples();
        ContinuousSampler channel = AhrensDieterMarsagliaTsangGammaSampler.of(random, antennas, 1);
        ContinuousSampler symbols = AhrensDieterMarsagliaTsangGammaSampler.of(random, samples, 1);
        ContinuousSampler acrossSymbols = AhrensDieterMarsagliaTsangGammaSampler.of(random, samples - 1, 1);
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        BlockSums sums = new BlockSums(new float[blocks], new float[blocks], new float[blocks], new float[blocks]);
        for (int block = 0; block < blocks; block++) {
            double power = channel.sample();
            double sent = symbols.sample();
            double variance = disturbance.applyAsDouble(power);
            double spread = Math.sqrt(variance * sent / 2);
            double real = gain.applyAsDouble(power) * sent + spread * normal.sample();
            double imaginary = spread * normal.sample();
            sums.correlationReal()[block] = (float) real;
            sums.correlationImaginary()[block] = (float) imaginary;
            sums.received()[block] =
                    (float) ((real * real + imaginary * imaginary) / sent + variance * acrossSymbols.sample());
            sums.sent()[block] = (float) sent;
        }
        return sums;
    }

    SinrMeter measure(UniformRandomProvider random, int blocks) {
        SinrMeter meter = new SinrMeter();
        meter.add(draw(random, blocks));
        return meter;
    }

    @Override
    public String toString() {
        return name;
    }
}
