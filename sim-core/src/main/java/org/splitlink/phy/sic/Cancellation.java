package org.splitlink.phy.sic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/**
 * Removes streams from one user's samples, one after another. It holds scratch space, so each thread needs its own.
 *
 * <p>Where gains are fitted, each stream's symbols are first made orthogonal to those removed before (Gram–Schmidt).
 * What remains after each step is then the residual of the joint least-squares fit of all streams so far.
 */
public final class Cancellation {
    private final List<BlockArray> removed = new ArrayList<>();
    private final Map<Integer, BlockArray> scratch = new HashMap<>();
    private Canceller canceller = new MeanGainCanceller();
    private BlockArray rest = new BlockArray(0, 0);
    private BlockArray output = rest;

    /** Begins a frame. {@code samples} stay as they are, unless they are also the {@code output}. */
    public void start(Canceller canceller, BlockArray samples, BlockArray output) {
        this.canceller = canceller;
        this.output = output;
        rest = samples;
        removed.clear();
    }

    /** The samples until a stream is removed, and the output from then on. */
    public BlockArray rest() {
        return rest;
    }

    /** An array in which the caller may build the next stream's symbols. */
    public BlockArray spare() {
        BlockArray spare = BlockArray.reuse(scratch.get(removed.size()), rest.rows(), rest.blocks());
        scratch.put(removed.size(), spare);
        return spare;
    }

    /** Removes a stream with given gains, one for each block, in place of the canceller's. It negates {@code gains}. */
    public void subtract(BlockArray symbols, BlockArray gains) {
        Kernels.scale(-1, gains, gains);
        Kernels.addProduct(rest, gains, symbols, output);
        rest = output;
    }

    /** The caller must not change {@code symbols} before the next frame. */
    public void remove(BlockArray symbols, double meanGainReal, double meanGainImaginary) {
        BlockArray direction = symbols;
        for (BlockArray earlier : removed) {
            BlockArray orthogonal = spare();
            canceller.cancel(direction, earlier, 0, 0, orthogonal);
            direction = orthogonal;
        }
        canceller.cancel(rest, direction, (float) meanGainReal, (float) meanGainImaginary, output);
        rest = output;
        if (canceller.fitsGains()) {
            removed.add(direction);
        }
    }
}
