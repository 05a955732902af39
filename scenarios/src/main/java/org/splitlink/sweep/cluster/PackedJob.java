package org.splitlink.sweep.cluster;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A packed job, cut into chunks that fit a message. */
record PackedJob(List<Chunk> chunks) {
    record Chunk(long number, byte[] bytes) {}

    /**
     * Cuts one job after another. A chunk that repeats the previous job's keeps its number and its array, so the
     * imported files that all jobs start with are held once, and sent once to each worker.
     */
    static final class Cutter {
        private List<Chunk> previous = List.of();
        private long made;

        PackedJob cut(byte[] job) {
            List<Chunk> chunks = new ArrayList<>();
            for (byte[] bytes : split(job)) {
                int index = chunks.size();
                boolean same = index < previous.size()
                        && Arrays.equals(previous.get(index).bytes(), bytes);
                chunks.add(same ? previous.get(index) : new Chunk(made++, bytes));
            }
            previous = chunks;
            return new PackedJob(chunks);
        }
    }

    /** Gives at least one piece. */
    static List<byte[]> split(byte[] bytes) {
        List<byte[]> pieces = new ArrayList<>();
        int from = 0;
        do {
            int to = from + Math.min(Protocol.CHUNK_BYTES, bytes.length - from);
            pieces.add(Arrays.copyOfRange(bytes, from, to));
            from = to;
        } while (from < bytes.length);
        return pieces;
    }

    byte[] join() {
        ByteBuffer whole = ByteBuffer.allocate(
                chunks.stream().mapToInt(chunk -> chunk.bytes().length).sum());
        chunks.forEach(chunk -> whole.put(chunk.bytes()));
        return whole.array();
    }
}
