package org.splitlink.measure.tally;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.Gains;
import org.splitlink.design.Design;
import org.splitlink.design.bounds.UserGains;
import org.splitlink.mac.StreamSymbols;
import org.splitlink.math.algebra.ComplexVector;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.measure.statistics.BlockSums;
import org.splitlink.measure.statistics.FrameMeasurement;
import org.splitlink.network.Reception;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.sic.Cancellation;

/** Takes each block's sums from the users' samples and the symbols that were really sent. One for each thread. */
public final class SampleMeter {
    private final Cancellation sic = new Cancellation();
    private final KnownGains known = new KnownGains();
    private @Nullable BlockArray sums;
    private @Nullable BlockArray rest;
    private @Nullable BlockArray error;

    /**
     * Measures every reception.
     *
     * @param samples τ_d rows for each user in turn
     * @param gains the true ones for streams of unit power, which users know under the ergodic bound alone
     */
    public FrameMeasurement measure(
            Frame frame,
            Design design,
            List<BlockArray> samples,
            StreamSymbols sent,
            Gains gains,
            FrameMeasurement.@Nullable Detail detail) {
        BlockSums zero = BlockSums.zero(frame.blocks());
        List<BlockSums> receptions = new ArrayList<>();
        for (int user = 0; user < samples.size(); user++) {
            if (design.setup().scheme().ergodic()) {
                receptions.addAll(withKnownGains(design, user, samples.get(user), sent, gains));
                continue;
            }
            start(design, samples.get(user));
            Reception previous = null;
            for (Reception reception : design.layout().receptionsAt(user)) {
                BlockArray symbols = sent.of(reception.stream());
                if (symbols == null) {
                    receptions.add(zero);
                    continue;
                }
                // Only now, so that nothing is cancelled after the last stream that has power.
                if (previous != null) {
                    remove(design, user, previous.stream(), sent);
                }
                receptions.add(correlate(sic.rest(), symbols));
                previous = reception;
            }
        }
        return new FrameMeasurement(frame.firstBlock(), frame.blocks(), receptions, detail);
    }

    private List<BlockSums> withKnownGains(
            Design design, int user, BlockArray samples, StreamSymbols sent, Gains gains) {
        List<BlockSums> receptions = new ArrayList<>();
        known.start(samples);
        for (int stream : design.layout().decodingOrder(user).toArray()) {
            BlockArray symbols = sent.of(stream);
            if (symbols == null) {
                receptions.add(BlockSums.zero(samples.blocks()));
            } else {
                BlockSums before = correlate(known.rest(), symbols);
                known.remove(symbols, gains.at(user, stream), design.power(stream));
                receptions.add(before.withNats(
                        known.nats(energy(known.rest()), design.setup().link().symbols())));
            }
        }
        return receptions;
    }

    /** The sums of {@code y} against {@code s}. */
    public BlockSums correlate(BlockArray y, BlockArray s) {
        BlockSums result = BlockSums.zero(y.blocks());
        sums = BlockArray.reuse(sums, 2, y.blocks());
        Kernels.correlate(y, s, sums);
        sums.slice(0, 1).collect(result.correlationReal(), result.correlationImaginary());
        sums.slice(1, 1).collect(result.received(), result.sent());
        return result;
    }

    /** Σ|x|² for each block. */
    public float[] energy(BlockArray x) {
        return correlate(x, x).received();
    }

    /** A user's samples without the streams before a reception, as the bound assumes. Valid until the next call. */
    public BlockArray cancel(Design design, Reception reception, BlockArray samples, StreamSymbols sent, Gains gains) {
        if (design.setup().scheme().ergodic()) {
            known.start(samples);
            for (int stream : reception.earlier().toArray()) {
                BlockArray symbols = sent.of(stream);
                if (symbols != null) {
                    known.remove(symbols, gains.at(reception.user(), stream), design.power(stream));
                }
            }
            return known.rest();
        }
        start(design, samples);
        for (int stream : reception.earlier().toArray()) {
            remove(design, reception.user(), stream, sent);
        }
        return sic.rest();
    }

    private void start(Design design, BlockArray samples) {
        rest = BlockArray.reuse(rest, samples.rows(), samples.blocks());
        sic.start(design.canceller(), samples, rest);
    }

    private void remove(Design design, int user, int stream, StreamSymbols sent) {
        BlockArray symbols = sent.of(stream);
        if (symbols != null) {
            UserGains gains = design.gains(user);
            sic.remove(symbols, gains.meanReal()[stream], gains.meanImaginary()[stream]);
        }
    }

    /** E g of a stream at a user, as its real and imaginary part. */
    public static float[] meanGain(Design design, int user, int stream) {
        UserGains gains = design.gains(user);
        return new float[] {(float) gains.meanReal()[stream], (float) gains.meanImaginary()[stream]};
    }

    /** |vᴴx|²/‖v‖² for each block. */
    public float[] energyAlong(ComplexVector direction, BlockArray x) {
        BlockArray unit = new BlockArray(x.rows(), x.blocks());
        direction.addTo(unit, 1 / Math.sqrt(direction.power()));
        BlockArray projection = new BlockArray(1, x.blocks());
        Kernels.innerProducts(unit, x, x.rows(), projection);
        return energy(projection);
    }

    /** ‖later/scale − earlier‖² for each block. */
    public float[] change(BlockArray earlier, BlockArray later, double scale) {
        error = BlockArray.reuse(error, earlier.rows(), earlier.blocks());
        Kernels.scale((float) (1 / scale), later, error);
        Kernels.addScaled(-1, earlier, error);
        return energy(error);
    }

    /** ‖ĥ − h‖² as {@code received} and ‖ĥ‖² as {@code sent}, for each block. */
    public BlockSums estimationError(BlockArray channel, BlockArray estimate) {
        error = BlockArray.reuse(error, channel.rows(), channel.blocks());
        error.copyFrom(estimate);
        Kernels.addScaled(-1, channel, error);
        return correlate(error, estimate);
    }
}
