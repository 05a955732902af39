package org.splitlink.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.actors.Snapshot;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.InputFile;
import org.splitlink.report.files.AtomicFile;
import org.splitlink.storage.Stored;

/**
 * The file {@code checkpoint.bin}: a signature, the format, these fields, and a CRC-32C of all before it.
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
    private static final int FORMAT = 1;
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
            write(data);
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
        if (format != FORMAT) {
            throw unusable(file, "has format " + format + ", but this version of splitlink reads format " + FORMAT);
        }
        return Stored.unpack(Arrays.copyOfRange(bytes, HEAD_BYTES, end), Checkpoint::read);
    }

    private static BadInputException unusable(Path file, String cause) {
        return new BadInputException(file + ": " + cause + "; to start again, use --overwrite in place of --resume");
    }

    private static int checksum(byte[] file) {
        CRC32C crc = new CRC32C();
        crc.update(file, 0, file.length - Integer.BYTES);
        return (int) crc.getValue();
    }

    private void write(DataOutput out) throws IOException {
        out.writeUTF(version);
        Stored.writeBytes(job.getBytes(StandardCharsets.UTF_8), out);
        Stored.writeBytes(scenarioJson.getBytes(StandardCharsets.UTF_8), out);
        Stored.writeOptional(trace, out, TraceRequest::write);
        out.writeLong(tracePosition);
        Stored.writeOptional(snapshot, out, Snapshot::write);
    }

    private static Checkpoint read(DataInput in) throws IOException {
        return new Checkpoint(
                in.readUTF(),
                new String(Stored.readBytes(in), StandardCharsets.UTF_8),
                new String(Stored.readBytes(in), StandardCharsets.UTF_8),
                Stored.readOptional(in, TraceRequest::read),
                in.readLong(),
                Stored.readOptional(in, Snapshot::read));
    }
}
