package org.splitlink.traces.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers series into the columns of one chunk. Values are copied, so callers may reuse their arrays. */
final class ChunkBuilder {
    /** The most blocks that a chunk spans: what a crash can lose, and what reading one block costs. */
    static final int MAX_BLOCKS = 2048;

    /** A chunk ends once it holds this many values, unless one block alone has more. */
    static final int TARGET_VALUES = 1 << 19;

    /** Each run is three integers: its form, its first block within the chunk, and its length. */
    static final int RUN_BYTES = 3 * Integer.BYTES;

    private final Map<MessageForm, Columns> byForm = new LinkedHashMap<>();

    /** The columns that each place in the last frame's list went to. Most frames repeat them. */
    private final List<Columns> byPlace = new ArrayList<>();

    private final List<Columns> used = new ArrayList<>();
    private int[] runs = new int[96];
    private int runInts;
    private long firstBlock;
    private long endBlock;
    private long values;
    private int failedDecodes;

    /** The values of the messages of one form: a column for each figure, then one for each payload. */
    private static final class Columns {
        final MessageForm form;
        final int crcFigure;
        final float[][] columns;
        int number = -1;
        int messages;

        Columns(MessageForm form) {
            this.form = form;
            this.crcFigure = form.crcFigure();
            this.columns = new float[form.figures().size() + form.payloads().size()][0];
        }

        void copy(int column, int width, float[] source, int skipped, int count) {
            int needed = Math.multiplyExact(messages + count, width);
            if (columns[column].length < needed) {
                columns[column] = Arrays.copyOf(columns[column], Math.max(needed, 2 * columns[column].length));
            }
            System.arraycopy(source, skipped * width, columns[column], messages * width, count * width);
        }

        int payloadWidth(int payload) {
            return Math.toIntExact(form.payloads().get(payload).floats());
        }
    }

    boolean isEmpty() {
        return runInts == 0;
    }

    BlockRange blocks() {
        return new BlockRange(firstBlock, endBlock);
    }

    int failedDecodes() {
        return failedDecodes;
    }

    /** How many blocks from {@code block} on still fit. An empty chunk takes at least one. */
    long room(long block, long valuesPerBlock) {
        long byValues = (TARGET_VALUES - values) / valuesPerBlock;
        return isEmpty()
                ? Math.max(1, Math.min(MAX_BLOCKS, byValues))
                : Math.min(firstBlock + MAX_BLOCKS - block, byValues);
    }

    /** Adds the messages of a frame that lie in {@code part}. */
    void add(List<MessageSeries> frame, BlockRange part) {
        if (isEmpty()) {
            firstBlock = part.from();
        }
        endBlock = part.to();
        for (int place = 0; place < frame.size(); place++) {
            MessageSeries series = frame.get(place);
            Columns columns = columnsFor(place, series);
            long from = Math.max(part.from(), series.firstBlock());
            long to = Math.min(part.to(), series.firstBlock() + series.blocks());
            if (from < to) {
                addRun(columns, from, (int) (to - from));
                addValues(columns, series, (int) (from - series.firstBlock()), (int) (to - from));
            }
        }
    }

    private Columns columnsFor(int place, MessageSeries series) {
        if (place < byPlace.size() && byPlace.get(place).form.describes(series)) {
            return byPlace.get(place);
        }
        Columns columns = byForm.computeIfAbsent(MessageForm.of(series), Columns::new);
        if (place < byPlace.size()) {
            byPlace.set(place, columns);
        } else {
            byPlace.add(columns);
        }
        return columns;
    }

    private void addRun(Columns columns, long block, int count) {
        if (columns.number < 0) {
            columns.number = used.size();
            used.add(columns);
        }
        if (runInts == runs.length) {
            runs = Arrays.copyOf(runs, 2 * runInts);
        }
        runs[runInts++] = columns.number;
        runs[runInts++] = (int) (block - firstBlock);
        runs[runInts++] = count;
    }

    private void addValues(Columns columns, MessageSeries series, int skipped, int count) {
        int figures = series.figures().size();
        for (int i = 0; i < figures; i++) {
            columns.copy(i, 1, series.figures().get(i).values(), skipped, count);
        }
        for (int i = 0; i < series.payloads().size(); i++) {
            columns.copy(
                    figures + i,
                    columns.payloadWidth(i),
                    series.payloads().get(i).values(),
                    skipped,
                    count);
        }
        for (int i = 0; columns.crcFigure >= 0 && i < count; i++) {
            failedDecodes += columns.columns[columns.crcFigure][columns.messages + i] == 0 ? 1 : 0;
        }
        columns.messages += count;
        values += count * valuesPerMessage(series);
    }

    /** A message counts for one value more than it has, which bounds the number of messages too. */
    static long valuesPerMessage(MessageSeries series) {
        long values = 1L + series.figures().size();
        for (int i = 0; i < series.payloads().size(); i++) {
            values += 2L
                    * series.payloads().get(i).rows()
                    * series.payloads().get(i).columns();
        }
        return values;
    }

    /** The first section: forms, runs and figures. */
    byte[] figureSection() throws IOException {
        byte[] forms = Json.write(json -> {
            json.writeStartArray();
            for (Columns columns : used) {
                columns.form.write(json);
            }
            json.writeEndArray();
        });
        int floats = 0;
        for (Columns columns : used) {
            floats += columns.messages * columns.form.figures().size();
        }
        int start = 2 * Integer.BYTES + forms.length + runInts * Integer.BYTES;
        BytePlanes planes = new BytePlanes(new byte[start + floats * Float.BYTES], start, floats);
        ByteBuffer out = Sections.littleEndian(planes.bytes());
        out.putInt(forms.length).putInt(runInts / 3).put(forms).asIntBuffer().put(runs, 0, runInts);
        int index = 0;
        for (Columns columns : used) {
            for (int i = 0; i < columns.form.figures().size(); i++) {
                planes.put(index, columns.columns[i], 0, columns.messages);
                index += columns.messages;
            }
        }
        return planes.bytes();
    }

    /** The second section. */
    byte[] payloadSection() throws IOException {
        long floats = 0;
        for (Columns columns : used) {
            floats += columns.messages * columns.form.payloadFloats();
        }
        if (floats * Float.BYTES > Sections.MAX_BYTES / 2) {
            throw new IOException("the payloads of one block take more than 512 MiB; trace fewer actors");
        }
        BytePlanes planes = new BytePlanes(new byte[(int) floats * Float.BYTES], 0, (int) floats);
        int index = 0;
        for (Columns columns : used) {
            for (int i = 0; i < columns.form.payloads().size(); i++) {
                int length = columns.messages * columns.payloadWidth(i);
                planes.put(index, columns.columns[columns.form.figures().size() + i], 0, length);
                index += length;
            }
        }
        return planes.bytes();
    }

    /** Empties the chunk. Only the columns that it used are kept for the next, which bounds memory. */
    void clear() {
        byForm.clear();
        byPlace.clear();
        for (Columns columns : used) {
            columns.number = -1;
            columns.messages = 0;
            byForm.put(columns.form, columns);
        }
        used.clear();
        runInts = 0;
        values = 0;
        failedDecodes = 0;
    }
}
