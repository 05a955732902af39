package org.splitlink.phy.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The clauses of TS 38.212 and 38.211 bit by bit, as they are printed, to test the packed chain against. */
final class StandardChain {
    static final int FILLER = -1;

    private static final int[] SET_BASES = {2, 3, 5, 7, 9, 11, 13, 15};

    private StandardChain() {}

    static int[] unpack(long[] words, int count) {
        return IntStream.range(0, count).map(i -> Packed.bit(words, i)).toArray();
    }

    /** Table 5.3.2-1 in rising order. */
    static int[] liftingSizes() {
        return Arrays.stream(SET_BASES)
                .flatMap(base -> IntStream.iterate(base, size -> size <= 384, size -> 2 * size))
                .sorted()
                .toArray();
    }

    /** 5.1, by long division, for the powers of the generator in falling order. */
    static int[] withCrc(int[] bits, int... powers) {
        int[] rest = Arrays.copyOf(bits, bits.length + powers[0]);
        for (int i = 0; i < bits.length; i++) {
            int lead = rest[i];
            for (int power : powers) {
                rest[i + powers[0] - power] ^= lead;
            }
        }
        System.arraycopy(bits, 0, rest, 0, bits.length);
        return rest;
    }

    /** 5.3.2: H times a whole codeword, in which filler bits count as 0. */
    static int[] syndrome(BaseGraph graph, int lifting, int[] codeword) {
        int set = IntStream.range(0, 8)
                .filter(i -> lifting % SET_BASES[i] == 0 && Integer.bitCount(lifting / SET_BASES[i]) == 1)
                .findFirst()
                .orElseThrow();
        int[] syndrome = new int[graph.rows() * lifting];
        InputStream table = BaseGraph.class.getResourceAsStream("base-graph-" + graph.number() + ".csv");
        try (BufferedReader in = new BufferedReader(new InputStreamReader(table, StandardCharsets.US_ASCII))) {
            for (String line : in.lines().skip(1).toList()) {
                int[] entry = Arrays.stream(line.split(",", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray();
                for (int z = 0; z < lifting; z++) {
                    syndrome[entry[0] * lifting + z] ^=
                            Math.max(0, codeword[entry[1] * lifting + (z + entry[2 + set]) % lifting]);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return syndrome;
    }

    /** The whole codeword, with the parity bits of the encoder under test, which must meet every check. */
    static int[] codeword(LdpcCode code, int[] info) {
        long[] packed = Packed.allocate(code.graph().maxInfoBits());
        for (int i = 0; i < info.length; i++) {
            packed[i / 64] |= (long) info[i] << i;
        }
        int[] buffer = unpack(new LdpcEncoder().encode(code, packed, code.bufferBits()), code.bufferBits());
        int[] codeword = Arrays.copyOf(info, code.graph().columns() * code.lifting());
        int parityStart = code.graph().infoColumns() * code.lifting();
        int parityBits = codeword.length - parityStart;
        Arrays.fill(codeword, info.length, parityStart, FILLER);
        System.arraycopy(buffer, buffer.length - parityBits, codeword, parityStart, parityBits);
        assertThat(syndrome(code.graph(), code.lifting(), codeword)).containsOnly(0);
        return codeword;
    }

    /** 7.2.1 to 7.2.6 for one layer. */
    static int[] encode(int[] payload, BaseGraph graph, int order, int symbols, int version) {
        int[] block = payload.length > 3824
                ? withCrc(payload, 24, 23, 18, 17, 14, 11, 10, 7, 6, 5, 4, 3, 1, 0)
                : withCrc(payload, 16, 12, 5, 0);
        int largest = graph == BaseGraph.ONE ? 8448 : 3840;
        int count = block.length <= largest ? 1 : (int) Math.ceil(block.length / (largest - 24.0));
        int columns = graph == BaseGraph.ONE
                ? 22
                : block.length > 640 ? 10 : block.length > 560 ? 9 : block.length > 192 ? 8 : 6;
        IntStream.Builder coded = IntStream.builder();
        for (int r = 0; r < count; r++) {
            int[] segment = Arrays.copyOfRange(block, r * (block.length / count), (r + 1) * (block.length / count));
            int[] info = count > 1 ? withCrc(segment, 24, 23, 6, 5, 1, 0) : segment;
            int lifting = Arrays.stream(liftingSizes())
                    .filter(z -> columns * z >= info.length)
                    .findFirst()
                    .orElseThrow();
            int[] codeword = codeword(new LdpcCode(graph, lifting, info.length), info);
            int[] d = Arrays.copyOfRange(codeword, 2 * lifting, codeword.length);
            int start =
                    lifting * (graph == BaseGraph.ONE ? List.of(0, 17, 33, 56) : List.of(0, 13, 25, 43)).get(version);
            int[] e = new int[order * (r <= count - symbols % count - 1 ? symbols / count : symbols / count + 1)];
            for (int k = 0, j = 0; k < e.length; j++) {
                if (d[(start + j) % d.length] != FILLER) {
                    e[k++] = d[(start + j) % d.length];
                }
            }
            for (int f = 0; f < e.length; f++) {
                coded.add(e[f % order * (e.length / order) + f / order]);
            }
        }
        return coded.build().toArray();
    }

    /** TS 38.211, 5.2.1. */
    static int[] gold(int seed, int count) {
        int[] x1 = new int[1600 + count + 31];
        int[] x2 = new int[x1.length];
        x1[0] = 1;
        for (int n = 0; n < 31; n++) {
            x2[n] = seed >> n & 1;
        }
        for (int n = 0; n + 31 < x1.length; n++) {
            x1[n + 31] = x1[n + 3] ^ x1[n];
            x2[n + 31] = x2[n + 3] ^ x2[n + 2] ^ x2[n + 1] ^ x2[n];
        }
        return IntStream.range(0, count).map(n -> x1[n + 1600] ^ x2[n + 1600]).toArray();
    }

    /** The bits of planes in the order in which they are sent. */
    static int[] serial(long[][] planes, int order, int symbols) {
        return IntStream.range(0, order * symbols)
                .map(i -> Packed.bit(planes[i % order], i / order))
                .toArray();
    }
}
