package org.splitlink.traces.format;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The files of a trace in a run's folder. */
public final class TraceFiles {
    public static final String STREAM = "trace.slt";

    /** A copy of the stream's record heads. It only saves time: a trace is whole without it. */
    public static final String INDEX = STREAM + ".index";

    public static final int FORMAT = 1;

    static final int PREAMBLE_BYTES = 12;
    private static final String SIGNATURE = "SLTRACE\n";

    private TraceFiles() {}

    static Path indexOf(Path stream) {
        return stream.resolveSibling(stream.getFileName() + ".index");
    }

    static byte[] preamble() {
        return Sections.littleEndian(new byte[PREAMBLE_BYTES])
                .put(SIGNATURE.getBytes(StandardCharsets.US_ASCII))
                .putInt(FORMAT)
                .array();
    }

    static void checkPreamble(Path stream, byte[] preamble) {
        if (!new String(preamble, 0, SIGNATURE.length(), StandardCharsets.US_ASCII).equals(SIGNATURE)) {
            throw new TraceException(stream + ": not a splitlink trace");
        }
        int format = Sections.littleEndian(preamble).getInt(SIGNATURE.length());
        if (format != FORMAT) {
            throw new TraceException(stream + ": the trace has format " + Integer.toUnsignedString(format)
                    + ", but this version of splitlink reads format " + FORMAT);
        }
    }
}
