package org.splitlink.run;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.actors.engine.Snapshot;
import org.splitlink.formats.cbor.Cbor;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.AtomicFile;
import org.splitlink.formats.text.InputFile;
import org.splitlink.store.format1.Format1Checkpoint;

/**
 * The file {@code checkpoint.bin}: a signature, the format, these fields as CBOR, and a CRC-32C of all before it.
 *
 * @param version of the splitlink that started the run
 * @param job the command, with the options that decide its result
 * @param scenarioJson the complete scenario
 * @param tracePosition the length of the trace at the snapshot
 * @param snapshot null until the first frames are done
 */
record Checkpoint(
        String version,
        String job,
        String scenarioJson,
        @Nullable TraceRequest trace,
        long tracePosition,
        @Nullable Snapshot snapshot) {
    static final String FILE_NAME = "checkpoint.bin";

    private static final byte[] SIGNATURE = "SLCHECK\n".getBytes(StandardCharsets.US_ASCII);
    private static final int FORMAT = 2;
    private static final int HEAD_BYTES = SIGNATURE.length + Integer.BYTES;
    private static final int LARGEST_MEBIBYTES = 2000;

    Checkpoint withScenario(String json) {
        return new Checkpoint(version, job, json, trace, tracePosition, snapshot);
    }

    Checkpoint withTrace(@Nullable TraceRequest request) {
        return new Checkpoint(version, job, scenarioJson, request, 0, snapshot);
    }

    Checkpoint at(Snapshot later, long traceLength) {
        return new Checkpoint(version, job, scenarioJson, trace, traceLength, later);
    }

    void save(Path file) {
        AtomicFile.write(file, out -> {
            CheckedOutputStream checked = new CheckedOutputStream(out, new CRC32C());
            DataOutputStream data = new DataOutputStream(checked);
            data.write(SIGNATURE);
            data.writeInt(FORMAT);
            Cbor.write(this, data);
            data.writeInt((int) checked.getChecksum().getValue());
        });
    }

    static Checkpoint load(Path file) {
        byte[] bytes = InputFile.read(file, LARGEST_MEBIBYTES);
        ByteBuffer numbers = ByteBuffer.wrap(bytes);
        int end = bytes.length - Integer.BYTES;
        if (end < HEAD_BYTES || !Arrays.equals(bytes, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length)) {
            throw unusable(file, "is not a splitlink checkpoint, or is cut off");
        }
        if (numbers.getInt(end) != checksum(bytes)) {
            throw unusable(file, "is damaged: its checksum does not match");
        }
        int format = numbers.getInt(SIGNATURE.length);
        if (format != 1 && format != FORMAT) {
            throw unusable(
                    file, "has format " + format + ", but this version of splitlink reads formats 1 to " + FORMAT);
        }
        InputStream body = new ByteArrayInputStream(bytes, HEAD_BYTES, end - HEAD_BYTES);
        try {
            return format == 1
                    ? migrated(Format1Checkpoint.read(new DataInputStream(body)))
                    : Cbor.read(body, Checkpoint.class);
        } catch (IOException unknown) {
            throw unusable(file, "holds state that this version of splitlink does not know");
        }
    }

    private static Checkpoint migrated(Format1Checkpoint old) {
        Format1Checkpoint.Traced traced = old.trace();
        TraceRequest trace = traced == null ? null : new TraceRequest(traced.full(), traced.blocks(), traced.actors());
        return new Checkpoint(old.version(), old.job(), old.scenarioJson(), trace, old.tracePosition(), old.snapshot());
    }

    private static BadInputException unusable(Path file, String cause) {
        return new BadInputException(file + ": " + cause + "; to start again, use --overwrite in place of --resume");
    }

    private static int checksum(byte[] file) {
        CRC32C crc = new CRC32C();
        crc.update(file, 0, file.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
