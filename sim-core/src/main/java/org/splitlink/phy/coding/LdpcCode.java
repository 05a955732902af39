package org.splitlink.phy.coding;

/**
 * The LDPC code of one code block.
 *
 * <p>Its circular buffer is the codeword without the punctured columns and without the filler bits.
 *
 * @param lifting Z
 * @param infoBits K′, with CRCs and without filler bits
 */
public record LdpcCode(BaseGraph graph, int lifting, int infoBits) {
    /** The code with the least lifting size that fits (TS 38.212, 5.2.2), in a transport block of B bits. */
    static LdpcCode fitting(BaseGraph graph, int infoBits, int transportBits) {
        int columns = graph.infoColumns();
        if (graph == BaseGraph.TWO && transportBits <= 640) {
            columns = transportBits > 560 ? 9 : transportBits > 192 ? 8 : 6;
        }
        int least = Math.max(2, (infoBits + columns - 1) / columns);
        // The lifting sizes are the numbers with at most four significant bits.
        int step = Math.max(1, Integer.highestOneBit(least) >> 3);
        return new LdpcCode(graph, (least + step - 1) / step * step, infoBits);
    }

    LiftedGraph lifted() {
        return LiftedGraph.of(graph, lifting);
    }

    int puncturedBits() {
        return BaseGraph.PUNCTURED_COLUMNS * lifting;
    }

    /** The information bits at the start of the circular buffer. */
    int systematicBits() {
        return Math.max(0, infoBits - puncturedBits());
    }

    /** The length of the circular buffer. Longer transmissions repeat it. */
    public int bufferBits() {
        return systematicBits() + graph.rows() * lifting;
    }

    /** Where a redundancy version starts in the circular buffer: k₀ of table 5.4.2.1-2, less the filler bits. */
    int start(int redundancyVersion) {
        boolean first = graph == BaseGraph.ONE;
        int column = switch (redundancyVersion) {
            case 0 -> 0;
            case 1 -> first ? 17 : 13;
            case 2 -> first ? 33 : 25;
            case 3 -> first ? 56 : 43;
            default -> throw new IllegalArgumentException("no redundancy version " + redundancyVersion);
        };
        int parityStart = graph.infoColumns() * lifting - puncturedBits();
        return Math.min(column * lifting, systematicBits()) + Math.max(0, column * lifting - parityStart);
    }
}
