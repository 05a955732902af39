package org.splitlink.phy.coding;

import static org.splitlink.phy.coding.DecoderKernels.LANES;

import java.util.Arrays;

/**
 * Layered belief propagation on 16-bit integers, across the lifting dimension.
 *
 * <p>Each core column holds its totals twice in a row, in the rotation of the row that wrote them last, so the next
 * row's cyclic shift is a read at an offset. Lanes past the lifting size repeat the first ones.
 */
final class LdpcDecoder {
    static final int MAX_ITERATIONS = 50;

    /** Decoding gives up after this many iterations in which confidence has not grown by a 64th. */
    private static final int PATIENCE = 5;

    private static final int MAX_DEGREE = 19;

    /** So far above any extrinsic LLR that ⊞ with it changes none, while their sum still fits 16 bits. */
    private static final short CERTAIN = 32 * DecoderKernels.LIMIT;

    /** With the array's header this fills a cache line. */
    private static final int PADDING = 24;

    private final DecoderKernels kernels;
    private final short[] memory = new short
            [PADDING + (2 * BaseGraph.ONE.columns() + 2 * MAX_DEGREE + BaseGraph.MAX_EDGES) * LiftedGraph.MAX_LIFTING];
    private final short[] codeword = new short[BaseGraph.ONE.columns() * LiftedGraph.MAX_LIFTING + LANES];
    private final IterationPlan plan = new IterationPlan();
    private final int[] rotations = new int[BaseGraph.ONE.coreColumns()];
    private final int[] operands = new int[MAX_DEGREE];
    private final int[] activeRows = new int[BaseGraph.ONE.rows()];
    private final long[] decisions = Packed.allocate(BaseGraph.ONE.maxInfoBits());

    private int lifting;
    private int width;
    private int iterations;

    // Where the parts of the memory start, after the totals.
    private int ownParities;
    private int extrinsics;
    private int suffix;
    private int zeros;
    private int messages;

    LdpcDecoder(DecoderKernels kernels) {
        this.kernels = kernels;
    }

    /**
     * Returns whether the decisions meet the core checks and the CRC.
     *
     * @param buffer the LLRs of the circular buffer, in an array with {@link DecoderKernels#LANES} to spare
     */
    boolean decode(LdpcCode code, float[] buffer, Crc crc) {
        LiftedGraph graph = code.lifted();
        load(code, graph, buffer);
        // The core checks alone are a weak code. Without a CRC, they must hold again after one more iteration.
        int neededStreak = crc.length() == 0 ? 2 : 1;
        int streak = 0;
        int best = 0;
        int lastProgress = 0;
        for (iterations = 1; ; iterations++) {
            kernels.iterate(plan, memory, lifting, width);
            streak = meetsCoreChecks(graph) ? streak + 1 : 0;
            if (streak >= neededStreak && decide(code) && crc.passes(decisions, code.infoBits())) {
                return true;
            }
            int confidence = confidence();
            if (confidence > best + best / 64) {
                best = confidence;
                lastProgress = iterations;
            }
            if (iterations == MAX_ITERATIONS || iterations - lastProgress == PATIENCE) {
                decide(code);
                return false;
            }
        }
    }

    /** The information bits of the last code block, valid until the next. */
    long[] decisions() {
        return decisions;
    }

    int iterations() {
        return iterations;
    }

    private void load(LdpcCode code, LiftedGraph graph, float[] buffer) {
        BaseGraph base = code.graph();
        lifting = code.lifting();
        width = (lifting + LANES - 1) / LANES * LANES;
        ownParities = total(base.coreColumns());
        extrinsics = ownParities + base.rows() * width;
        suffix = extrinsics + MAX_DEGREE * width;
        // The prefixes lie between these two.
        zeros = suffix + MAX_DEGREE * width;
        messages = zeros + width;

        int parityStart = base.infoColumns() * lifting;
        Arrays.fill(codeword, 0, code.puncturedBits(), (short) 0);
        kernels.quantise(buffer, 0, codeword, code.puncturedBits(), code.systematicBits());
        Arrays.fill(codeword, code.infoBits(), parityStart, DecoderKernels.LIMIT);
        kernels.quantise(buffer, code.systematicBits(), codeword, parityStart, base.rows() * lifting);
        int activeCount = 0;
        for (int row : graph.schedule()) {
            int ownColumn = base.infoColumns() + row;
            // A row whose own parity bits never arrived has nothing to say.
            if (row < BaseGraph.CORE_ROWS || received(ownColumn)) {
                activeRows[activeCount++] = row;
                repeat(ownColumn, 0, ownParities + row * width, width);
                for (int edge = 0; edge < graph.columns()[row].length; edge++) {
                    rotations[graph.columns()[row][edge]] = graph.shifts()[row][edge];
                }
            }
        }
        // A core row has no parity bits of its own. Bits that are known to be 0 stand in for them.
        Arrays.fill(memory, ownParities, ownParities + BaseGraph.CORE_ROWS * width, CERTAIN);
        // Columns start in the rotation in which an iteration leaves them, so that all iterations are alike.
        for (int column = 0; column < base.coreColumns(); column++) {
            repeat(column, rotations[column], total(column), lifting + width);
        }
        plan.length = 0;
        int message = messages;
        for (int i = 0; i < activeCount; i++) {
            int row = activeRows[i];
            planRow(row, graph.columns()[row], graph.shifts()[row], message);
            message += graph.columns()[row].length * width;
        }
        Arrays.fill(memory, zeros, message, (short) 0);
    }

    private void repeat(int column, int rotation, int to, int count) {
        for (int done = 0, from = rotation; done < count; done += lifting - from, from = 0) {
            System.arraycopy(
                    codeword, column * lifting + from, memory, to + done, Math.min(lifting - from, count - done));
        }
    }

    private boolean received(int column) {
        for (int i = column * lifting; i < (column + 1) * lifting; i++) {
            if (codeword[i] != 0) {
                return true;
            }
        }
        return false;
    }

    /**
     * Each edge gets the ⊞ of the others: of those before it, the prefix, and of those after it, the suffix. The row's
     * own parity bits start the prefixes. They are in no other row, so they need no message.
     */
    private void planRow(int row, int[] columns, int[] shifts, int message) {
        int last = columns.length - 1;
        for (int edge = 0; edge <= last; edge++) {
            int shifted = shifted(columns[edge], shifts[edge]);
            rotations[columns[edge]] = shifts[edge];
            int stored = message + edge * width;
            if (edge < last - 1) {
                plan.gather(extrinsic(edge), shifted, stored, prefix(row, edge), prefix(row, edge + 1));
            } else if (edge == last && last > 1) {
                plan.gather(extrinsic(edge), shifted, stored, extrinsic(edge - 1), suffix);
            } else {
                plan.subtract(extrinsic(edge), shifted, stored);
            }
        }
        answer(last, columns, message, prefix(row, last - 1), extrinsic(last - 1));
        answer(last - 1, columns, message, prefix(row, last - 1), extrinsic(last));
        for (int edge = last - 2; edge >= 0; edge--) {
            answer(edge, columns, message, prefix(row, edge), suffix);
            if (edge > 0) {
                plan.gather(extrinsic(edge), extrinsic(edge), zeros, suffix, suffix);
            }
        }
    }

    private int prefix(int row, int edge) {
        return edge == 0 ? ownParities + row * width : suffix + edge * width;
    }

    private void answer(int edge, int[] columns, int message, int a, int b) {
        plan.answer(extrinsic(edge), total(columns[edge]), message + edge * width, a, b);
    }

    private int extrinsic(int edge) {
        return extrinsics + edge * width;
    }

    private int total(int column) {
        return PADDING + 2 * column * width;
    }

    private int shifted(int column, int shift) {
        int offset = shift - rotations[column];
        return total(column) + offset + (offset >> 31 & lifting);
    }

    private boolean meetsCoreChecks(LiftedGraph graph) {
        for (int row = 0; row < BaseGraph.CORE_ROWS; row++) {
            int[] columns = graph.columns()[row];
            for (int edge = 0; edge < columns.length; edge++) {
                operands[edge] = shifted(columns[edge], graph.shifts()[row][edge]);
            }
            if (!kernels.evenParity(memory, operands, columns.length, width)) {
                return false;
            }
        }
        return true;
    }

    /** The summed magnitude of the first column. It is punctured, so all that is known of it comes from decoding. */
    private int confidence() {
        int sum = 0;
        for (int i = total(0); i < total(0) + lifting; i++) {
            sum += Math.abs(memory[i]);
        }
        return sum;
    }

    /** Takes hard decisions, and returns false if any is a tie: silence would pass as the all-zero codeword. */
    private boolean decide(LdpcCode code) {
        int ties = 0;
        for (int column = 0; column * lifting < code.infoBits(); column++) {
            int from = shifted(column, 0);
            for (int done = 0; done < lifting; done += Long.SIZE) {
                int count = Math.min(Long.SIZE, lifting - done);
                long word = 0;
                for (int i = count - 1; i >= 0; i--) {
                    int llr = memory[from + done + i];
                    word = word << 1 | llr >>> 31;
                    ties |= (llr - 1) & ~llr;
                }
                Packed.put(decisions, column * lifting + done, word, count);
            }
        }
        return ties >= 0;
    }
}
