package org.splitlink.actors.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.measure.statistics.BlockSums;
import org.splitlink.network.timeline.Frame;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.MessageSeries;

/** Builds one series of messages from arrays that cover a whole frame, keeping some of its blocks. */
final class SeriesBuilder {
    private final Frame frame;
    private final int skip;
    private final int blocks;
    private final boolean full;
    private final Map<String, String> labels = new LinkedHashMap<>();
    private final List<MessageSeries.Figure> figures = new ArrayList<>();
    private final List<MessageSeries.Payload> payloads = new ArrayList<>();

    SeriesBuilder(Frame frame, BlockRange kept, boolean full) {
        this.frame = frame;
        this.skip = (int) (kept.from() - frame.firstBlock());
        this.blocks = (int) kept.length();
        this.full = full;
    }

    SeriesBuilder label(String name, String text) {
        labels.put(name, text);
        return this;
    }

    SeriesBuilder constant(String name, double value) {
        float[] values = new float[blocks];
        Arrays.fill(values, (float) value);
        figures.add(new MessageSeries.Figure(name, values));
        return this;
    }

    /** {@code byBlock} covers the whole frame. */
    SeriesBuilder figure(String name, float[] byBlock, float scale) {
        float[] values = new float[blocks];
        for (int block = 0; block < blocks; block++) {
            values[block] = byBlock[skip + block] * scale;
        }
        figures.add(new MessageSeries.Figure(name, values));
        return this;
    }

    /** Each block's SINR from its own samples; it does not apply to a stream with no power. */
    SeriesBuilder sinr(String name, BlockSums sums) {
        float[] values = new float[blocks];
        for (int block = 0; block < blocks; block++) {
            int at = skip + block;
            values[block] = sums.sent()[at] == 0 ? Float.NaN : (float) sums.sinr(at);
        }
        figures.add(new MessageSeries.Figure(name, values));
        return this;
    }

    /** Each block's column becomes a matrix whose rows have {@code columns} entries. Only a full trace asks for it. */
    SeriesBuilder payload(String name, int columns, Supplier<BlockArray> payload) {
        if (!full) {
            return this;
        }
        BlockArray samples = payload.get();
        float[] values = new float[Math.multiplyExact(2 * samples.rows(), blocks)];
        int at = 0;
        for (int block = skip; block < skip + blocks; block++) {
            for (int row = 0; row < samples.rows(); row++) {
                values[at++] = samples.real(row, block);
                values[at++] = samples.imaginary(row, block);
            }
        }
        payloads.add(new MessageSeries.Payload(name, samples.rows() / columns, columns, values));
        return this;
    }

    MessageSeries build(String from, String to, String type, int sample) {
        return new MessageSeries(from, to, type, frame.firstBlock() + skip, blocks, sample, labels, figures, payloads);
    }
}
