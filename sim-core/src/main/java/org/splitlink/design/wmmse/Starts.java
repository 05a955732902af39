package org.splitlink.design.wmmse;

import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Stream;
import org.splitlink.network.StreamLayout;

/** Precoders to climb from. One for each thread. */
final class Starts {
    private final StreamLayout layout;
    private final TransmitFilter filter;
    private final double[] weights;

    Starts(StreamLayout layout) {
        this.layout = layout;
        filter = new TransmitFilter(layout.users());
        weights = new double[layout.users()];
    }

    /**
     * Regularised zero forcing: each stream aims at its decoders and avoids the other users that decode a stream.
     * Private streams have equal powers, and each layer has as much as they have together.
     */
    Candidate zeroForcing(BlockChannel channel, Ids on) {
        Candidate point = new Candidate(layout.size(), channel.length());
        boolean[] listening = new boolean[layout.users()];
        int[] inLayer = new int[layout.stream(0).layer() + 1];
        for (int s : on.toArray()) {
            inLayer[layout.stream(s).layer()]++;
            for (int k : layout.stream(s).decoders().toArray()) {
                listening[k] |= layout.isPrivate(s);
            }
        }
        for (int s : on.toArray()) {
            Stream stream = layout.stream(s);
            for (int k = 0; k < weights.length; k++) {
                weights[k] = listening[k] && !stream.decoders().contains(k) ? 1 / floor(channel, k) : 0;
            }
            aim(channel, stream.decoders(), point, s);
            filter.set(channel, weights, on.size());
            filter.apply(channel, point.entries(), point.start(s));
            double power = Columns.power(point.entries(), point.start(s), point.length());
            if (power > Double.MIN_NORMAL) {
                double scale = 1 / Math.sqrt(power * inLayer[stream.layer()]);
                Columns.scale(scale, point.entries(), point.start(s), point.length());
                point.switchOn(s);
            } else {
                point.switchOff(s);
            }
        }
        return point;
    }

    /** The noise and the estimation error that a user meets at full power. */
    static double floor(BlockChannel channel, int user) {
        return channel.forms().mean(user) + channel.forms().mean(channel.users());
    }

    /** Adds the decoders' directions, each turned so that it does not cancel what that decoder already gets. */
    private static void aim(BlockChannel channel, Ids decoders, Candidate point, int stream) {
        for (int k : decoders.toArray()) {
            double[] estimate = channel.estimate(k);
            double real = Columns.innerReal(estimate, point.entries(), point.start(stream), point.length());
            double imaginary = Columns.innerImaginary(estimate, point.entries(), point.start(stream), point.length());
            if (real == 0 && imaginary == 0) {
                real = 1;
            }
            double size = Math.sqrt((real * real + imaginary * imaginary) * channel.power(k));
            if (size > 0) {
                Columns.add(
                        real / size, imaginary / size, estimate, point.entries(), point.start(stream), point.length());
            }
        }
    }
}
