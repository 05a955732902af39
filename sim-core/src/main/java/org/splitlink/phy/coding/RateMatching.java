package org.splitlink.phy.coding;

/**
 * The room that one transmission gives a transport block (TS 38.212, 5.4.2).
 *
 * <p>The standard's interleaver makes bit i of symbol j of a code block from its selected bit i·E/Q + j. Coded bits are
 * therefore kept in Q planes, plane i holding bit i of every symbol, and interleaving is a copy of whole runs.
 *
 * @param layers N_L: each code block gets a multiple of this many symbols
 */
public record RateMatching(int bitsPerSymbol, int symbols, int layers, int redundancyVersion) {
    /** A run of bits that are consecutive both in the circular buffer and in a plane. */
    public interface Run {
        void accept(int position, int plane, int symbol, int count);
    }

    /** The first symbol of a code block. Later code blocks get the symbols that do not divide evenly. */
    int firstSymbol(int codeBlock, int codeBlocks) {
        int groups = symbols / layers;
        int shorter = codeBlocks - groups % codeBlocks;
        return layers * (codeBlock * (groups / codeBlocks) + Math.max(0, codeBlock - shorter));
    }

    /** How far into its circular buffer a code block's transmission may reach. */
    int reach(Segmentation segmentation) {
        LdpcCode code = segmentation.code();
        long longest = (long) bitsPerSymbol * (symbols / segmentation.codeBlocks() + layers);
        return (int) Math.min(code.bufferBits(), code.start(redundancyVersion) + longest);
    }

    /** Visits all that is sent of one code block, in the order of selection. */
    public void forEachRun(Segmentation segmentation, int codeBlock, Run run) {
        int first = firstSymbol(codeBlock, segmentation.codeBlocks());
        int end = firstSymbol(codeBlock + 1, segmentation.codeBlocks());
        int length = segmentation.code().bufferBits();
        int position = segmentation.code().start(redundancyVersion);
        for (int plane = 0; plane < bitsPerSymbol; plane++) {
            for (int symbol = first; symbol < end; ) {
                int count = Math.min(end - symbol, length - position);
                run.accept(position, plane, symbol, count);
                symbol += count;
                position = (position + count) % length;
            }
        }
    }
}
