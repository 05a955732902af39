package org.splitlink.design.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.FloatArrays;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;

/** What one user receives of each stream in a chunk of blocks, and the rates and slopes that follow. Work space. */
final class ReceivedPowers {
    /** A smaller share counts as none, which keeps its products clear of slow subnormal numbers. */
    private static final double LEAST_SHARE = 1e-30;

    private final StreamLayout layout;
    private final int[] firstBeam;
    private final int blocks;

    /** The distortion that a receiver makes of each unit of power. */
    private final float perStreamPower;

    /** By stream: its gain if it has several beams. */
    private final float[][] real;

    private final float[][] imaginary;

    /** By step of the user's decoding order. */
    private final float[][] sinrs;

    /** Likewise: all that is not yet cancelled, the step's own stream included. */
    private final float[][] totals;

    private final float[] signal;
    private final float[] disturbance;
    private final float[] worth;
    private final float[] cost;
    private final float[] terms;

    private float[] @Nullable [] values = {};
    private float[] @Nullable [] imaginaryParts = {};
    private float[] @Nullable [] distortions = {};
    private double[] shares = {};
    private int user;

    ReceivedPowers(SinrModel model, int blocks) {
        this.blocks = blocks;
        layout = model.layout();
        perStreamPower = (float) model.hardware().perStreamPower();
        firstBeam = new int[layout.size() + 1];
        for (int b = 0; b < model.beams().size(); b++) {
            firstBeam[model.beams().get(b).stream() + 1] = b + 1;
        }
        real = new float[layout.size()][];
        imaginary = new float[layout.size()][];
        Arrays.setAll(real, stream -> new float[isJoint(stream) ? blocks : 0]);
        Arrays.setAll(imaginary, stream -> real[stream].clone());
        int steps = 0;
        for (int k = 0; k < layout.users(); k++) {
            steps = Math.max(steps, layout.decodingOrder(k).size());
        }
        sinrs = new float[steps][blocks];
        totals = new float[steps][blocks];
        signal = new float[blocks];
        disturbance = new float[blocks];
        worth = new float[blocks];
        cost = new float[blocks];
        terms = new float[blocks];
    }

    int blocks() {
        return blocks;
    }

    private boolean isJoint(int stream) {
        return firstBeam[stream + 1] - firstBeam[stream] > 1;
    }

    /** From the last stream back, so that powers are only added and no small one is lost in a difference. */
    void load(BeamGains.Chunk chunk, int newUser, double[] newShares) {
        user = newUser;
        shares = newShares;
        values = chunk.values()[user];
        imaginaryParts = chunk.imaginary()[user];
        Ids order = layout.decodingOrder(user);
        distortions = chunk.distortion()[user];
        Arrays.fill(disturbance, 1);
        addDistortion();
        for (int stream = 0; stream < layout.size(); stream++) {
            if (!order.contains(stream)) {
                addPower(stream, disturbance);
            }
        }
        for (int step = order.size() - 1; step >= 0; step--) {
            Arrays.fill(signal, 0);
            addPower(order.get(step), signal);
            FloatArrays.divide(signal, disturbance, sinrs[step]);
            FloatArrays.add(disturbance, 1, signal);
            System.arraycopy(disturbance, 0, totals[step], 0, blocks);
        }
    }

    private void addDistortion() {
        for (int b = 0; b < shares.length; b++) {
            float[] distortion = distortions[b];
            if (distortion != null && shares[b] > LEAST_SHARE) {
                FloatArrays.add(disturbance, (float) shares[b], distortion);
            }
        }
        if (perStreamPower > 0) {
            Arrays.fill(signal, 0);
            for (int stream = 0; stream < layout.size(); stream++) {
                addPower(stream, signal);
            }
            FloatArrays.add(disturbance, perStreamPower, signal);
        }
    }

    private void addPower(int stream, float[] total) {
        boolean joint = isJoint(stream);
        Arrays.fill(real[stream], 0);
        Arrays.fill(imaginary[stream], 0);
        for (int b = firstBeam[stream]; b < firstBeam[stream + 1]; b++) {
            float[] value = values[b];
            if (value != null && shares[b] > LEAST_SHARE) {
                if (joint) {
                    float amplitude = (float) Math.sqrt(shares[b]);
                    FloatArrays.add(real[stream], amplitude, value);
                    FloatArrays.add(imaginary[stream], amplitude, Objects.requireNonNull(imaginaryParts[b]));
                } else {
                    FloatArrays.add(total, (float) shares[b], value);
                }
            }
        }
        if (joint) {
            FloatArrays.addProducts(total, real[stream], real[stream]);
            FloatArrays.addProducts(total, imaginary[stream], imaginary[stream]);
        }
    }

    /** Adds Σ ln(1 + SINR) over the blocks to each of the user's receptions. */
    void addNats(double[] byReception) {
        List<Reception> receptions = layout.receptionsAt(user);
        for (int step = 0; step < receptions.size(); step++) {
            byReception[receptions.get(step).index()] += FloatArrays.sumOfLog1p(sinrs[step]);
        }
    }

    /** Adds the slopes of those sums at their prices. A stream harms the receptions that come before its own. */
    void addSlopes(double[] prices, RateModel.Slopes slopes) {
        Arrays.fill(cost, 0);
        List<Reception> receptions = layout.receptionsAt(user);
        for (int step = 0; step < receptions.size(); step++) {
            Reception reception = receptions.get(step);
            if (step > 0) {
                addSlope(reception.stream(), cost, slopes.harm());
            }
            if (prices[reception.index()] > LEAST_SHARE) {
                Arrays.fill(worth, (float) prices[reception.index()]);
                FloatArrays.divide(worth, totals[step], worth);
                addSlope(reception.stream(), worth, slopes.benefit());
                FloatArrays.addProducts(cost, worth, sinrs[step]);
            }
        }
        for (int stream = 0; stream < layout.size(); stream++) {
            if (!layout.decodingOrder(user).contains(stream)) {
                addSlope(stream, cost, slopes.harm());
            }
        }
        addDistortionSlopes(slopes.harm());
    }

    /** Distortion is never cancelled, so it harms all receptions. */
    private void addDistortionSlopes(double[] harm) {
        for (int b = 0; b < shares.length; b++) {
            float[] distortion = distortions[b];
            if (distortion != null && shares[b] > LEAST_SHARE) {
                harm[b] += shares[b] * FloatArrays.dot(cost, distortion);
            }
        }
        if (perStreamPower > 0) {
            Arrays.fill(worth, 0);
            FloatArrays.add(worth, perStreamPower, cost);
            for (int stream = 0; stream < layout.size(); stream++) {
                addSlope(stream, worth, harm);
            }
        }
    }

    /** A beam with the gain a adds Re(g*·a) to the slope of its stream's |g|², whose worth goes by block. */
    private void addSlope(int stream, float[] weights, double[] byBeam) {
        for (int b = firstBeam[stream]; b < firstBeam[stream + 1]; b++) {
            float[] value = values[b];
            if (value != null && shares[b] > LEAST_SHARE) {
                if (isJoint(stream)) {
                    Arrays.fill(terms, 0);
                    FloatArrays.addProducts(terms, real[stream], value);
                    FloatArrays.addProducts(terms, imaginary[stream], Objects.requireNonNull(imaginaryParts[b]));
                    byBeam[b] += Math.sqrt(shares[b]) * FloatArrays.dot(weights, terms);
                } else {
                    byBeam[b] += shares[b] * FloatArrays.dot(weights, value);
                }
            }
        }
    }
}
