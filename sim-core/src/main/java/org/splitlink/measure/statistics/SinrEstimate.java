package org.splitlink.measure.statistics;

import java.util.Objects;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.network.settings.Coherence;

/**
 * A measured SINR γ and its error.
 *
 * @param level asinh √γ, the Fisher transform of the correlation between sent and received samples. Errors are taken
 *     on this scale, which is the correlation's magnitude for weak streams and logarithmic for strong ones
 */
public record SinrEstimate(long blocks, double sinr, Estimate level) {
    /** 90 dB: single-precision samples cannot show more. It also ends an interval that would have no upper end. */
    public static final double LARGEST_SINR = 1e9;

    /** What a meter would show of a stream that has no power. */
    public static SinrEstimate ofSilence(long blocks) {
        return new SinrEstimate(
                blocks, 0, Estimate.ofJackknife(0, new double[(int) Math.min(blocks, Judge.FEWEST_BLOCKS)]));
    }

    static double level(double sinr) {
        return StrictMath.log1p(Math.sqrt(sinr) + sinr / (1 + Math.sqrt(1 + sinr)));
    }

    static double sinrAt(double level) {
        double amplitude = StrictMath.sinh(level);
        return Math.min(amplitude * amplitude, LARGEST_SINR);
    }

    public Interval interval95() {
        Interval levels = Objects.requireNonNullElse(level.ci95(), new Interval(0, Double.POSITIVE_INFINITY));
        return new Interval(Math.min(sinr, sinrAt(levels.low())), Math.max(sinr, sinrAt(levels.high())));
    }

    public ReceptionResult.Measured measured(Coherence coherence) {
        Interval sinrs = interval95();
        Interval ses =
                new Interval(coherence.spectralEfficiency(sinrs.low()), coherence.spectralEfficiency(sinrs.high()));
        return new ReceptionResult.Measured(sinr, sinrs, coherence.spectralEfficiency(sinr), ses);
    }

    /** The standard error of the measured SE. Always finite. */
    public double seStandardError(Coherence coherence) {
        // A step of one standard error, since the slope vanishes where the estimate happens to be near zero.
        double above = sinrAt(level.value() + level.standardError());
        return Math.max(0, coherence.spectralEfficiency(above) - coherence.spectralEfficiency(sinr));
    }
}
