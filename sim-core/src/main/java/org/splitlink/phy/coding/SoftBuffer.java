package org.splitlink.phy.coding;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a UE keeps of a transport block between attempts: each code block's bits if it was decoded, or else its LLRs. */
public final class SoftBuffer {
    private final SortedMap<Integer, Bits> decoded = new TreeMap<>();
    private final SortedMap<Integer, float[]> llrs = new TreeMap<>();

    @Nullable
    Bits decoded(int codeBlock) {
        return decoded.get(codeBlock);
    }

    float @Nullable [] llrs(int codeBlock) {
        return llrs.get(codeBlock);
    }

    void keep(int codeBlock, Bits segment) {
        decoded.put(codeBlock, segment);
        llrs.remove(codeBlock);
    }

    void keep(int codeBlock, float[] buffer) {
        llrs.put(codeBlock, buffer);
    }

    void clear() {
        decoded.clear();
        llrs.clear();
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(decoded.size());
        for (Map.Entry<Integer, Bits> entry : decoded.entrySet()) {
            out.writeInt(entry.getKey());
            entry.getValue().write(out);
        }
        out.writeInt(llrs.size());
        for (Map.Entry<Integer, float[]> entry : llrs.entrySet()) {
            out.writeInt(entry.getKey());
            out.writeChar(entry.getValue().length);
            for (float llr : entry.getValue()) {
                out.writeFloat(llr);
            }
        }
    }

    public static SoftBuffer read(DataInput in) throws IOException {
        SoftBuffer soft = new SoftBuffer();
        for (int left = in.readInt(); left > 0; left--) {
            soft.keep(in.readInt(), Bits.read(in));
        }
        for (int left = in.readInt(); left > 0; left--) {
            int codeBlock = in.readInt();
            float[] buffer = new float[in.readChar()];
            for (int i = 0; i < buffer.length; i++) {
                buffer[i] = in.readFloat();
            }
            soft.keep(codeBlock, buffer);
        }
        return soft;
    }
}
