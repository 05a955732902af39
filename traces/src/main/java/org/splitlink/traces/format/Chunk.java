package org.splitlink.traces.format;

import static org.splitlink.traces.format.MalformedException.require;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ChunkBuilder} wrote. Every size is checked before it is used, whatever the checksums said. */
final class Chunk {
    private static final String INCONSISTENT = "its tables do not fit its size";

    private final BlockRange blocks;
    private final List<MessageForm> forms = new ArrayList<>();
    private final IntBuffer runs;
    private final BytePlanes figures;

    /** By form: how many messages it has, and where its columns start. */
    private final int[] messages;

    private final int[] figureStart;
    private final int[] payloadStart;
    private final int payloadFloats;

    Chunk(BlockRange blocks, byte[] section, int samplesPerBlock) throws IOException {
        this.blocks = blocks;
        require(section.length >= 2 * Integer.BYTES, INCONSISTENT);
        ByteBuffer in = Sections.littleEndian(section);
        int formBytes = in.getInt();
        long runBytes = (long) in.getInt() * ChunkBuilder.RUN_BYTES;
        require(formBytes >= 0 && runBytes >= 0 && formBytes + runBytes <= in.remaining(), INCONSISTENT);
        for (JsonNode json : Json.read(section, in.position(), formBytes)) {
            MessageForm form = MessageForm.read(json);
            require(form.sample() <= samplesPerBlock, "a message lies outside its block");
            forms.add(form);
        }
        int start = (int) (in.position() + formBytes + runBytes);
        runs = in.position(in.position() + formBytes).limit(start).asIntBuffer();
        messages = countMessages();
        figureStart = new int[forms.size()];
        payloadStart = new int[forms.size()];
        long figureCount = 0;
        long payloadCount = 0;
        for (int i = 0; i < forms.size(); i++) {
            figureStart[i] = (int) figureCount;
            payloadStart[i] = (int) payloadCount;
            figureCount += (long) messages[i] * forms.get(i).figures().size();
            payloadCount += messages[i] * forms.get(i).payloadFloats();
            require(payloadCount <= Sections.MAX_BYTES / Float.BYTES, INCONSISTENT);
        }
        require(start + figureCount * Float.BYTES == section.length, INCONSISTENT);
        figures = new BytePlanes(section, start, (int) figureCount);
        payloadFloats = (int) payloadCount;
    }

    private int[] countMessages() throws MalformedException {
        int[] counts = new int[forms.size()];
        long total = 0;
        for (int at = 0; at < runs.limit(); at += 3) {
            int form = runs.get(at);
            long first = runs.get(at + 1);
            int count = runs.get(at + 2);
            total += count;
            require(form >= 0 && form < counts.length, INCONSISTENT);
            require(first >= 0 && count > 0 && first + count <= blocks.length(), INCONSISTENT);
            require(total <= 8L * ChunkBuilder.TARGET_VALUES, "it holds too many messages");
            counts[form] += count;
        }
        return counts;
    }

    boolean needsPayloads(Query query) {
        for (MessageForm form : forms) {
            if (query.payloads() && !form.payloads().isEmpty() && query.keeps(form)) {
                return true;
            }
        }
        return false;
    }

    /** The runs that the query keeps, cut to its blocks, in the order in which they were written. */
    List<MessageRun> runs(Query query, byte @Nullable [] payloadSection) throws MalformedException {
        require(payloadSection == null || payloadSection.length == payloadFloats * Float.BYTES, INCONSISTENT);
        BytePlanes payloads = payloadSection == null ? null : new BytePlanes(payloadSection, 0, payloadFloats);
        List<MessageRun> kept = new ArrayList<>();
        int[] seen = new int[forms.size()];
        for (int at = 0; at < runs.limit(); at += 3) {
            int form = runs.get(at);
            long first = blocks.from() + runs.get(at + 1);
            int count = runs.get(at + 2);
            BlockRange part = new BlockRange(first, first + count).intersect(query.blocks());
            if (!part.isEmpty() && query.keeps(forms.get(form))) {
                int row = seen[form] + (int) (part.from() - first);
                if (query.failedOnly() && !forms.get(form).isDiagnosis()) {
                    addFailures(kept, form, part, row, payloads);
                } else {
                    kept.add(run(form, part, row, payloads));
                }
            }
            seen[form] += count;
        }
        return kept;
    }

    private void addFailures(List<MessageRun> kept, int form, BlockRange part, int row, @Nullable BytePlanes payloads) {
        for (int i = 0; i < part.length(); i++) {
            MessageRun one = run(form, new BlockRange(part.from() + i, part.from() + i + 1), row + i, payloads);
            if (one.figures().get(one.form().crcFigure())[0] == 0) {
                kept.add(one);
            }
        }
    }

    private MessageRun run(int number, BlockRange part, int row, @Nullable BytePlanes payloads) {
        MessageForm form = forms.get(number);
        int count = (int) part.length();
        List<float[]> figureColumns = new ArrayList<>(form.figures().size());
        for (int i = 0; i < form.figures().size(); i++) {
            figureColumns.add(figures.get(figureStart[number] + i * messages[number] + row, count));
        }
        List<float[]> payloadColumns = new ArrayList<>(0);
        if (payloads != null) {
            int start = payloadStart[number];
            for (MessageForm.Shape shape : form.payloads()) {
                int width = (int) shape.floats();
                payloadColumns.add(payloads.get(start + row * width, count * width));
                start += messages[number] * width;
            }
        }
        return new MessageRun(form, part, figureColumns, payloadColumns);
    }
}
