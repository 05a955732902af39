package org.splitlink.phy.receiver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;

/**
 * Turns what a user hears of each stream's gain g, y = a·g + n, into the linear MMSE estimate of g. With a = 1 and no
 * noise, that is the gain itself. Immutable.
 *
 * @param streams all that have power, each with its row in what is heard
 * @param decoded those of them that the user decodes, in turn
 * @param soundings one for each of {@code streams}
 * @param antennaDistortion the mean power that flawed transmitters add at this user
 * @param ownDistortion what its own receiver adds, for each unit of the streams' power
 * @param dataSamples of a block
 */
public record GainLearner(
        Ids streams,
        Ids decoded,
        List<Sounding> soundings,
        double antennaDistortion,
        double ownDistortion,
        int dataSamples) {
    /** ĝ = offset + weight·y, whose error has this variance. */
    public record Sounding(double offsetReal, double offsetImaginary, double weight, double errorVariance) {
        public static final Sounding EXACT = new Sounding(0, 0, 1, 0);

        /** For a gain of this mean and variance, whose pilot has {@code boost} = a² times the power of its data. */
        public static Sounding ofPilot(double real, double imaginary, double variance, double boost, double noise) {
            double kept = noise / (noise + boost * variance);
            return new Sounding(
                    kept * real, kept * imaginary, kept * variance * Math.sqrt(boost) / noise, kept * variance);
        }
    }

    /** With nothing learnt yet. */
    public LearntGains newGains(int blocks) {
        double[] errors = decoded.stream()
                .mapToDouble(stream -> soundings.get(streams.indexOf(stream)).errorVariance)
                .toArray();
        return new LearntGains(decoded, errors, dataSamples, blocks);
    }

    /**
     * Fills in the blocks from {@code first} on.
     *
     * @param distortion one row with its power in each block, if the user is told that too
     */
    public void learn(BlockArray heard, @Nullable BlockArray distortion, int first, LearntGains gains) {
        for (int block = 0; block < heard.blocks(); block++) {
            gains.disturb(first + block, distortion == null ? antennaDistortion : distortion.real(0, block));
        }
        double distorted = distortion == null ? ownDistortion : 0;
        for (int row = 0; row < streams.size(); row++) {
            Sounding sounding = soundings.get(row);
            int step = decoded.indexOf(streams.get(row));
            for (int block = 0; block < heard.blocks(); block++) {
                double real = sounding.offsetReal + sounding.weight * heard.real(row, block);
                double imaginary = sounding.offsetImaginary + sounding.weight * heard.imaginary(row, block);
                double power = real * real + imaginary * imaginary + sounding.errorVariance;
                gains.disturb(first + block, (step < 0 ? power : 0) + distorted * power);
                if (step >= 0) {
                    gains.set(step, first + block, real, imaginary);
                }
            }
        }
    }
}
