package org.splitlink.phy.coding;

/** How a transport block gets its CRCs and is cut into code blocks (TS 38.212, 7.2.1 and 5.2.2). */
public final class Segmentation {
    private static final int MAX_BITS_WITH_SHORT_CRC = 3824;

    private final int payloadBits;
    private final Crc transportCrc;
    private final int codeBlocks;
    private final LdpcCode code;

    private Segmentation(int payloadBits, BaseGraph graph, Crc transportCrc) {
        this.payloadBits = payloadBits;
        this.transportCrc = transportCrc;
        int bits = payloadBits + transportCrc.length();
        codeBlocks = codeBlocks(bits, graph);
        if (payloadBits < 1 || bits % codeBlocks != 0) {
            throw new IllegalArgumentException(
                    "a payload of " + payloadBits + " bits does not divide into " + codeBlocks + " code blocks");
        }
        code = LdpcCode.fitting(graph, bits / codeBlocks + (codeBlocks > 1 ? Crc.CRC24B.length() : 0), bits);
    }

    public static Segmentation of(int payloadBits, BaseGraph graph) {
        return new Segmentation(payloadBits, graph, transportCrc(payloadBits));
    }

    /** One code block with no CRC, as in published error-rate curves. */
    public static Segmentation bare(int infoBits, BaseGraph graph) {
        if (infoBits > graph.maxInfoBits()) {
            throw new IllegalArgumentException(infoBits + " bits do not fit one code block");
        }
        return new Segmentation(infoBits, graph, Crc.NONE);
    }

    /** The largest payload up to {@code bits} that gives every code block the same whole number of bytes. */
    public static int largestPayload(int bits, BaseGraph graph) {
        int payload = bits - bits % Byte.SIZE;
        while (true) {
            int total = payload + transportCrc(payload).length();
            int excess = total % (Byte.SIZE * codeBlocks(total, graph));
            if (excess == 0) {
                return payload;
            }
            payload -= Byte.SIZE;
        }
    }

    private static Crc transportCrc(int payloadBits) {
        return payloadBits > MAX_BITS_WITH_SHORT_CRC ? Crc.CRC24A : Crc.CRC16;
    }

    private static int codeBlocks(int bits, BaseGraph graph) {
        return bits <= graph.maxInfoBits() ? 1 : (bits - 1) / (graph.maxInfoBits() - Crc.CRC24B.length()) + 1;
    }

    public int payloadBits() {
        return payloadBits;
    }

    public int codeBlocks() {
        return codeBlocks;
    }

    public LdpcCode code() {
        return code;
    }

    Crc transportCrc() {
        return transportCrc;
    }

    /** B, the payload with its CRC. */
    int transportBits() {
        return payloadBits + transportCrc.length();
    }

    /** The bits of the transport block that each code block carries. */
    int segmentBits() {
        return transportBits() / codeBlocks;
    }

    /** The check that ends each code block. A lone code block ends with that of the transport block. */
    Crc codeBlockCrc() {
        return codeBlocks > 1 ? Crc.CRC24B : transportCrc;
    }
}
