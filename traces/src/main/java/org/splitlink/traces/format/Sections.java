package org.splitlink.traces.format;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;

/** The two sections of a record: each is empty or one Zstandard frame. */
final class Sections {
    /** The most that a section holds, before or after compression. */
    static final int MAX_BYTES = 1 << 30;

    private Sections() {}

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    static byte[] compress(byte[] raw) {
        if (raw.length == 0) {
            return raw;
        }
        // Short matches among exponents are chance and cost most of the time. Without them, files are smaller too.
        try (ZstdCompressCtx zstd = new ZstdCompressCtx()) {
            return zstd.setLevel(1).setMinMatch(7).setHashLog(8).compress(raw);
        }
    }

    static byte[] expand(byte[] stored) throws MalformedException {
        if (stored.length == 0) {
            return stored;
        }
        try {
            long size = Zstd.getFrameContentSize(stored);
            MalformedException.require(size >= 0 && size <= MAX_BYTES, "it states an impossible size");
            MalformedException.require(size <= Runtime.getRuntime().maxMemory() / 2, "it is too large for the heap");
            return Zstd.decompress(stored, (int) size);
        } catch (ZstdException cause) {
            throw new MalformedException("it does not decompress (" + cause.getMessage() + ")");
        }
    }
}
