package org.splitlink.phy.coding;

import java.util.Map;
import java.util.TreeMap;

/**
 * What a UE keeps of a transport block between attempts, by code block: its bits if it was decoded, or else its LLRs.
 * An array of LLRs is replaced, never changed.
 */
public record SoftBuffer(Map<Integer, Bits> decoded, Map<Integer, float[]> llrs) {
    public SoftBuffer() {
        this(new TreeMap<>(), new TreeMap<>());
    }

    /** One that later attempts leave as it is. */
    public SoftBuffer copy() {
        return new SoftBuffer(new TreeMap<>(decoded), new TreeMap<>(llrs));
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
}
