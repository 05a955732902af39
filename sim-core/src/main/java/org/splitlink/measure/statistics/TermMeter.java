package org.splitlink.measure.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.Gains;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.settings.Coherence;

/** Measures the terms of one user's SINRs, and the rates that the user would have if it knew every block's gains. */
public final class TermMeter {
    /** Fewer than an SINR has, because a cell has K² terms. */
    private static final int BATCHES = 128;

    private static final int REAL = 0;
    private static final int IMAGINARY = 1;
    private static final int POWER = 2;
    private static final int COUNT = 3;

    private final int user;
    private final int common;
    private final double[] powers;
    private final Coherence coherence;

    private final List<Batches> gains = new ArrayList<>();
    private final Batches channelPower = newMean();
    private final Batches estimationError = newMean();
    private final Batches sicResidual = newMean();
    private final Batches noise = newMean();
    private final Batches commonRate = newMean();
    private final Batches privateRate = newMean();

    /** The {@code powers} are those of the K private streams and then the common one, in mW. */
    public TermMeter(int user, double[] powers, Coherence coherence) {
        this.user = user;
        this.common = powers.length - 1;
        this.powers = powers.clone();
        this.coherence = coherence;
        for (int stream = 0; stream <= common; stream++) {
            gains.add(new Batches(COUNT + 1, BATCHES));
        }
    }

    /** About the heap that the meters of all users take together. */
    public static long heapBytes(int users) {
        return (long) users * (users + 4) * (COUNT + 1) * BATCHES * Double.BYTES;
    }

    private static Batches newMean() {
        return new Batches(2, BATCHES);
    }

    /** Takes a frame that has its detail. */
    public void add(FrameMeasurement frame) {
        FrameMeasurement.Detail detail = Objects.requireNonNull(frame.detail(), "terms need a frame's detail");
        int blocks = frame.blocks();
        double perSample = 1.0 / coherence.dataSamples();
        addMean(channelPower, detail.channelPower().get(user), 1);
        addMean(estimationError, detail.estimationError().get(user), 1);
        addMean(noise, detail.noise().get(user), perSample);

        double[] residual = new double[blocks];
        for (int block = 0; block < blocks; block++) {
            double received = frame.receptions().get(2 * user + 1).received()[block];
            residual[block] = (received - detail.noise().get(user)[block]) * perSample;
        }
        double[][] gain = new double[COUNT][blocks];
        double[] own = new double[blocks];
        double[] others = new double[blocks];
        for (int stream = 0; stream < common; stream++) {
            if (powers[stream] > 0) {
                addGains(detail.gains(), stream, gain);
                double[] total = stream == user ? own : others;
                float[] sent = frame.receptions().get(2 * stream + 1).sent();
                for (int block = 0; block < blocks; block++) {
                    total[block] += powers[stream] * gain[POWER][block];
                    residual[block] -= powers[stream] * gain[POWER][block] * sent[block] * perSample;
                }
            }
        }
        sicResidual.addCounted(blocks, residual);
        addGains(detail.gains(), common, gain);
        addRates(gain[POWER], own, others);
    }

    private static void addMean(Batches mean, float[] values, double scale) {
        double[] scaled = new double[values.length];
        for (int block = 0; block < scaled.length; block++) {
            scaled[block] = values[block] * scale;
        }
        mean.addCounted(scaled.length, scaled);
    }

    /** Leaves the real parts, the imaginary parts and the powers in {@code gain}. */
    private void addGains(Gains all, int stream, double[][] gain) {
        int blocks = gain[REAL].length;
        BlockArray row = powers[stream] > 0 ? all.at(user, stream) : new BlockArray(1, blocks);

        for (int block = 0; block < blocks; block++) {
            double real = row.real(0, block);
            double imaginary = row.imaginary(0, block);
            gain[REAL][block] = real;
            gain[IMAGINARY][block] = imaginary;
            gain[POWER][block] = real * real + imaginary * imaginary;
        }
        gains.get(stream).addCounted(blocks, gain);
    }

    /** A user who knows its gains cancels the common stream exactly. */
    private void addRates(double[] commonGainPower, double[] own, double[] others) {
        int blocks = own.length;
        double[] commonSe = new double[blocks];
        double[] privateSe = new double[blocks];
        for (int block = 0; block < blocks; block++) {
            double commonSignal = powers[common] > 0 ? powers[common] * commonGainPower[block] : 0;
            commonSe[block] = coherence.spectralEfficiency(commonSignal / (own[block] + others[block] + 1));
            privateSe[block] = coherence.spectralEfficiency(own[block] / (others[block] + 1));
        }
        commonRate.addCounted(blocks, commonSe);
        privateRate.addCounted(blocks, privateSe);
    }

    /**
     * One term. The SIC residual needs a private stream with power, since it comes from that stream's samples.
     *
     * @param stream one with power; ignored for a term that belongs to no stream
     */
    public Estimate measured(Term term, int stream) {
        return switch (term) {
            case CHANNEL_POWER -> mean(channelPower).atLeastZero();
            case ESTIMATION_ERROR -> mean(estimationError).atLeastZero();
            case MEAN_GAIN -> meanGain(stream);
            case GAIN_VARIANCE -> gainVariance(stream);
            case SIGNAL, COHERENT_INTERFERENCE -> meanGain(stream).map(gain -> powers[stream] * gain * gain);
            case SELF_INTERFERENCE, NONCOHERENT_INTERFERENCE ->
                gainVariance(stream).map(variance -> powers[stream] * variance);
            case SIC_RESIDUAL -> mean(sicResidual);
            case NOISE -> mean(noise).atLeastZero();
        };
    }

    /** E{(τ_d/τ)·log2(1 + the block's own SINR)} of the user's private stream or of the common one. */
    public Estimate ergodicSe(int stream) {
        return mean(stream == common ? commonRate : privateRate).atLeastZero();
    }

    /** Var g / |E g|² of a stream with power: 0 for a channel that has hardened. Null if the mean gain is 0. */
    public @Nullable Double hardening(int stream) {
        double[] totals = gains.get(stream).totals();
        double ratio = variance(totals) / squaredMean(totals);
        return Double.isFinite(ratio) ? ratio : null;
    }

    private static Estimate mean(Batches values) {
        return values.estimate(sums -> sums[0] / sums[1]);
    }

    private Estimate meanGain(int stream) {
        Estimate gain = gains.get(stream).estimate(sums -> Math.sqrt(squaredMean(sums)));
        return gain.asMagnitude();
    }

    private Estimate gainVariance(int stream) {
        return gains.get(stream).estimate(TermMeter::variance).atLeastZero();
    }

    private static double squaredMean(double[] sums) {
        return (sums[REAL] * sums[REAL] + sums[IMAGINARY] * sums[IMAGINARY]) / (sums[COUNT] * sums[COUNT]);
    }

    private static double variance(double[] sums) {
        return Math.max(0, sums[POWER] / sums[COUNT] - squaredMean(sums));
    }

    private List<Batches> allSums() {
        List<Batches> all = new ArrayList<>(gains);
        all.addAll(List.of(channelPower, estimationError, sicResidual, noise, commonRate, privateRate));
        return all;
    }

    public void write(DataOutput out) throws IOException {
        for (Batches sums : allSums()) {
            sums.write(out);
        }
    }

    /** Takes over what a meter for the same user and powers wrote. */
    public void restore(DataInput in) throws IOException {
        for (Batches sums : allSums()) {
            sums.restore(in);
        }
    }
}
