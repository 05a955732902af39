package org.splitlink.measure.statistics;

import java.util.Arrays;
import java.util.Objects;
import org.splitlink.design.Design;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.Reception;
import org.splitlink.network.settings.Coherence;

/** What one user's part of a frame shows, block by block. Powers are those of one sample, over the noise. */
record UserBlocks(Design design, FrameMeasurement frame, int user) {
    private FrameMeasurement.Detail detail() {
        return Objects.requireNonNull(frame.detail(), "terms need a frame's detail");
    }

    /** g/√ρ. */
    BlockArray gains(int stream) {
        return detail().gains().at(user, stream);
    }

    double[] channelPower() {
        return divided(detail().channelPower().get(user), 1);
    }

    double[] estimationError() {
        return divided(detail().estimationError().get(user), 1);
    }

    double[] noise() {
        return perSample(detail().noise().get(user));
    }

    double[] distortion() {
        return detail().distortion().isEmpty()
                ? new double[frame.blocks()]
                : perSample(detail().distortion().get(user));
    }

    double[] alongRay() {
        return divided(Objects.requireNonNull(detail().alongRay().get(user)), 1);
    }

    double[] aging() {
        return divided(detail().aging().get(user), 1);
    }

    /** Σ |g|² over some streams that have power. */
    double[] power(Ids streams) {
        double[] total = new double[frame.blocks()];
        for (int stream : streams.toArray()) {
            RealArrays.add(total, 1, power(stream));
        }
        return total;
    }

    /** The power of a reception's samples, less that of the noise, the distortion and the streams that are not cancelled. */
    double[] residual(Reception reception) {
        double[] left = perSample(frame.receptions().get(reception.index()).received());
        RealArrays.add(left, -1, noise());
        RealArrays.add(left, -1, distortion());
        for (int stream : uncancelled(reception).toArray()) {
            double[] power = power(stream);
            Reception any = design.layout().receptionsOf(stream).get(0);
            double[] sent = perSample(frame.receptions().get(any.index()).sent());
            for (int block = 0; block < left.length; block++) {
                left[block] -= power[block] * sent[block];
            }
        }
        return left;
    }

    /** The SE of a user who knows the block's gains, and so cancels the earlier streams exactly. */
    double[] seWithKnownGains(Reception reception) {
        double[] se = new double[frame.blocks()];
        if (design.powered().contains(reception.stream())) {
            double[] signal = power(reception.stream());
            double[] interference = power(uncancelled(reception).filter(other -> other != reception.stream()));
            BlockArray distortion = detail().gains().distortion(user);
            Arrays.setAll(interference, block -> interference[block] + distortion.real(0, block));
            Coherence coherence = design.coherence();
            Arrays.setAll(se, block -> coherence.spectralEfficiency(signal[block] / (interference[block] + 1)));
        }
        return se;
    }

    private Ids uncancelled(Reception reception) {
        return design.powered().filter(stream -> !reception.earlier().contains(stream));
    }

    private double[] power(int stream) {
        BlockArray gains = gains(stream);
        double sent = design.power(stream);
        double[] power = new double[frame.blocks()];
        for (int block = 0; block < power.length; block++) {
            double real = gains.real(0, block);
            double imaginary = gains.imaginary(0, block);
            power[block] = sent * (real * real + imaginary * imaginary);
        }
        return power;
    }

    private double[] perSample(float[] energies) {
        return divided(energies, design.coherence().dataSamples());
    }

    private static double[] divided(float[] values, double divisor) {
        double[] quotients = new double[values.length];
        Arrays.setAll(quotients, block -> values[block] / divisor);
        return quotients;
    }
}
