package org.splitlink.traces.format;

import java.util.List;
import java.util.Map;

/**
 * One message in each of a run of consecutive blocks, all of one type and between the same two actors.
 *
 * @param sample when in its block each message is sent: its time is block·τ + sample
 * @param labels text that every message of the series carries
 * @param payloads empty unless the trace is full
 */
public record MessageSeries(
        String from,
        String to,
        String type,
        long firstBlock,
        int blocks,
        int sample,
        Map<String, String> labels,
        List<Figure> figures,
        List<Payload> payloads) {

    /** A key figure, with one value for each block. NaN stands for "does not apply". */
    public record Figure(String name, float[] values) {}

    /** A complex matrix for each block: block by block, row by row, each real part before its imaginary part. */
    public record Payload(String name, int rows, int columns, float[] values) {}
}
