package org.splitlink.sweep;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splitlink.formats.failure.BadInputException;

/**
 * What a sweep's folder remembers. The file is a signature, the format number, and then {@link Records}: the manifest
 * first, and after it packed {@link JobResult}s in the order in which they finished.
 *
 * @param lostBytes how much of the file was cut off or damaged; the work in there has to be done again
 */
public record Journal(Manifest manifest, Outcomes outcomes, long lostBytes) {
    public static final String FILE_NAME = "sweep.journal";

    static final byte[] SIGNATURE = "splitlink sweep\n".getBytes(StandardCharsets.US_ASCII);
    static final int FORMAT = 2;

    private static final int FIRST_RECORD = SIGNATURE.length + Integer.BYTES;
    private static final long MAX_BYTES = 2_000_000_000L;

    public static boolean existsIn(Path folder) {
        return Files.exists(folder.resolve(FILE_NAME));
    }

    /** Reads every intact record. A sweep may be appending meanwhile. */
    public static Journal read(Path folder) {
        Path file = folder.resolve(FILE_NAME);
        byte[] bytes = bytesOf(file);
        int format = formatOf(file, bytes);
        byte[] head = Records.at(bytes, FIRST_RECORD);
        Manifest manifest = head == null ? null : Manifest.unpack(head).orElse(null);
        if (head == null || manifest == null) {
            throw new BadInputException(
                    file + ": the record of the study is damaged, so the sweep has to start again with --overwrite");
        }
        int points = manifest.study().digests().size();
        Outcomes outcomes = new Outcomes();
        long lost = 0;
        int offset = FIRST_RECORD + Records.framedLength(head);
        while (offset < bytes.length) {
            byte[] payload = Records.at(bytes, offset);
            if (payload != null && addResult(payload, format, points, outcomes)) {
                offset += Records.framedLength(payload);
            } else {
                offset++;
                lost++;
            }
        }
        return new Journal(manifest, outcomes, lost);
    }

    /** What a user should know before these outcomes are put together with those of the given version. */
    public List<String> warnings(Path folder, String version) {
        Path file = folder.resolve(FILE_NAME);
        List<String> warnings = new ArrayList<>();
        if (lostBytes > 0) {
            warnings.add(
                    file + ": " + lostBytes + " bytes are cut off or damaged, and the work in them counts as not done");
        }
        if (!manifest.version().equals(version)) {
            warnings.add(file + " was written by version " + manifest.version()
                    + ", whose figures may differ from those of " + version);
        }
        return warnings;
    }

    private static byte[] bytesOf(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new BadInputException(file.getParent() + " holds no sweep: there is no " + FILE_NAME + " in it");
            }
            if (Files.size(file) > Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 4)) {
                throw new BadInputException(file + " is too large for the Java heap; raise it with JAVA_OPTS=-Xmx…");
            }
            return Files.readAllBytes(file);
        } catch (IOException unreadable) {
            throw new BadInputException(file + " can't be read: " + unreadable.getMessage(), unreadable);
        }
    }

    private static int formatOf(Path file, byte[] bytes) {
        if (bytes.length < FIRST_RECORD || !Arrays.equals(bytes, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length)) {
            throw new BadInputException(file + " is damaged, or is not the journal of a sweep");
        }
        int format = ByteBuffer.wrap(bytes).getInt(SIGNATURE.length);
        if (format < 1 || format > FORMAT) {
            throw new BadInputException(file + " has format " + format + ", but this version reads formats 1 to "
                    + FORMAT + "; it is damaged, or needs a later splitlink");
        }
        return format;
    }

    private static boolean addResult(byte[] payload, int format, int points, Outcomes outcomes) {
        List<Outcome> found;
        try {
            found = (format == 1 ? JobResult.unpackFormat1(payload) : JobResult.unpack(payload)).outcomes();
        } catch (IllegalArgumentException damaged) {
            return false;
        }
        if (found.stream()
                .anyMatch(outcome -> outcome.point() < 0 || outcome.point() >= points || outcome.drop() < 0)) {
            return false;
        }
        found.forEach(outcomes::add);
        return true;
    }
}
