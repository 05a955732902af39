package org.splitlink.design.bounds;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.RealArrays;

/** The rates of {@link ErgodicBound} as a function of the shares, on a fixed sample of blocks. */
public final class ErgodicRates implements RateModel {
    /** What single-precision gains leave of the logarithm of a rate. */
    private static final double RESOLUTION = 1e-7;

    private static final int MOST_SKETCH_CHUNKS = 4;

    private final SinrModel model;
    private final List<BeamGains.Chunk> chunks;

    /** Turns a sum of nats over the blocks into an SE. */
    private final double perNat;

    public ErgodicRates(BeamGains gains) {
        this(gains.model(), gains.chunks());
    }

    private ErgodicRates(SinrModel model, List<BeamGains.Chunk> chunks) {
        this.model = model;
        this.chunks = chunks;
        perNat = model.coherence().spectralEfficiency(Math.E - 1)
                / chunks.stream().mapToInt(BeamGains.Chunk::blocks).sum();
    }

    @Override
    public RateModel sketch() {
        int count = Math.max(1, Math.min(MOST_SKETCH_CHUNKS, chunks.size() / 4));
        return count == chunks.size() ? this : new ErgodicRates(model, chunks.subList(0, count));
    }

    @Override
    public double resolution() {
        return RESOLUTION;
    }

    @Override
    public Point at(double[] shares) {
        return new Point() {
            @Override
            public double[] rates() {
                double[] nats = new double[model.layout().receptions().size()];
                forEachUser(shares, powers -> powers.addNats(nats));
                return RealArrays.scaled(perNat, nats);
            }

            @Override
            public Slopes slopes(double[] prices) {
                double[] scaled = RealArrays.scaled(perNat, prices);
                Slopes slopes = new Slopes(new double[shares.length], new double[shares.length]);
                forEachUser(shares, powers -> powers.addSlopes(scaled, slopes));
                return slopes;
            }
        };
    }

    private @Nullable ReceivedPowers powers;

    private void forEachUser(double[] shares, Consumer<ReceivedPowers> action) {
        for (BeamGains.Chunk chunk : chunks) {
            if (powers == null || powers.blocks() != chunk.blocks()) {
                powers = new ReceivedPowers(model, chunk.blocks());
            }
            for (int user = 0; user < model.layout().users(); user++) {
                powers.load(chunk, user, shares);
                action.accept(powers);
            }
        }
    }
}
