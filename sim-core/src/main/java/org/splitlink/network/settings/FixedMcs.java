package org.splitlink.network.settings;

/**
 * A modulation and code rate that the scenario prescribes.
 *
 * @param codeRate payload bits over coded bits
 */
public record FixedMcs(int bitsPerSymbol, double codeRate) {
    /** Table 5.1.3.1-2 of TS 38.214: bits per symbol, and the code rate times 1024. */
    private static final double[][] TABLE = {
        {2, 120}, {2, 193}, {2, 308}, {2, 449}, {2, 602}, {4, 378}, {4, 434}, {4, 490}, {4, 553}, {4, 616},
        {4, 658}, {6, 466}, {6, 517}, {6, 567}, {6, 616}, {6, 666}, {6, 719}, {6, 772}, {6, 822}, {6, 873},
        {8, 682.5}, {8, 711}, {8, 754}, {8, 797}, {8, 841}, {8, 885}, {8, 916.5}, {8, 948}
    };

    public static final int HIGHEST_INDEX = TABLE.length - 1;

    public static FixedMcs ofIndex(int index) {
        return new FixedMcs((int) TABLE[index][0], TABLE[index][1] / 1024);
    }
}
