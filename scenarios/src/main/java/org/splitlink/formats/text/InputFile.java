package org.splitlink.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a file that a user named, up to a size limit. */
public final class InputFile {
    private InputFile() {}

    interface Reading<T> {
        T from(InputStream in) throws IOException;
    }

    public static byte[] read(Path file, int maxMebibytes) {
        return read(file, in -> bytes(file, in, maxMebibytes));
    }

    static byte[] bytes(Path file, InputStream in, int maxMebibytes) throws IOException {
        Place place = new Place(file.toString(), 0);
        int maxBytes = maxMebibytes << 20;
        // A pipe reports no size, so the limit also holds while reading.
        long size = Files.size(file);
        if (size <= maxBytes) {
            if (3 * size > Runtime.getRuntime().maxMemory()) {
                throw place.error("is too large for the Java heap; raise it with JAVA_OPTS=-Xmx"
                        + (8 * (size >> 20) + 256) + "m");
            }
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length <= maxBytes) {
                return bytes;
            }
        }
        throw place.error("is larger than the limit of " + maxMebibytes + " MiB");
    }

    /** Opens the file once, as a pipe needs, and puts its failures into words. */
    static <T> T read(Path file, Reading<T> reading) {
        Place place = new Place(file.toString(), 0);
        if (Files.isDirectory(file)) {
            throw place.error("is a folder, but must be a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return reading.from(in);
        } catch (NoSuchFileException absent) {
            throw place.error("no such file");
        } catch (AccessDeniedException denied) {
            throw place.error("cannot be read: permission denied");
        } catch (IOException failure) {
            throw place.error("cannot be read: " + failure.getMessage());
        }
    }
}
