package org.splitlink.phy.coding;

import java.util.Arrays;

/** Encodes one code block, 64 checks at a time. */
final class LdpcEncoder {
    private static final int WORDS = LiftedGraph.MAX_LIFTING / Long.SIZE;

    /** Each core column twice in a row, so that a cyclic shift is a read at an offset. */
    private final long[][] doubled = new long[BaseGraph.ONE.coreColumns()][];

    private final long[] sum = Packed.allocate(LiftedGraph.MAX_LIFTING);
    private final long[] buffer = Packed.allocate(BaseGraph.ONE.columns() * LiftedGraph.MAX_LIFTING);

    LdpcEncoder() {
        Arrays.setAll(doubled, column -> Packed.allocate(2 * LiftedGraph.MAX_LIFTING));
    }

    /**
     * Returns the first {@code reach} bits or more of the circular buffer, valid until the next call.
     *
     * @param info the information bits, then zeros up to the end of the information columns
     */
    long[] encode(LdpcCode code, long[] info, int reach) {
        LiftedGraph graph = code.lifted();
        int lifting = code.lifting();
        int infoColumns = code.graph().infoColumns();
        for (int column = 0; column < infoColumns; column++) {
            store(info, column * lifting, column, lifting);
        }
        solveCore(graph, infoColumns, lifting);

        Packed.copy(info, code.puncturedBits(), buffer, 0, code.systematicBits());
        for (int row = 0, at = code.systematicBits(); at < reach; row++, at += lifting) {
            if (row < BaseGraph.CORE_ROWS) {
                Packed.copy(doubled[infoColumns + row], 0, buffer, at, lifting);
            } else {
                Arrays.fill(sum, 0, WORDS, 0);
                addRow(graph, row, infoColumns + BaseGraph.CORE_ROWS, lifting);
                Packed.copy(sum, 0, buffer, at, lifting);
            }
        }
        return buffer;
    }

    /** In the sum of the core rows only one shift of the first parity column is left. The others follow row by row. */
    private void solveCore(LiftedGraph graph, int infoColumns, int lifting) {
        Arrays.fill(sum, 0, WORDS, 0);
        int unpairedShift = 0;
        for (int row = 0; row < BaseGraph.CORE_ROWS; row++) {
            int edge = addRow(graph, row, infoColumns, lifting);
            if (graph.columns()[row][edge] == infoColumns) {
                unpairedShift ^= graph.shifts()[row][edge];
            }
        }
        store(sum, 0, infoColumns, lifting);
        Packed.copy(doubled[infoColumns], lifting - unpairedShift, sum, 0, lifting);
        store(sum, 0, infoColumns, lifting);
        for (int row = 0; row < BaseGraph.CORE_ROWS - 1; row++) {
            Arrays.fill(sum, 0, WORDS, 0);
            addRow(graph, row, infoColumns + row + 1, lifting);
            store(sum, 0, infoColumns + row + 1, lifting);
        }
    }

    /** Adds a row's columns before {@code endColumn} to the sum, and returns how many there were. */
    private int addRow(LiftedGraph graph, int row, int endColumn, int lifting) {
        int[] columns = graph.columns()[row];
        int edge = 0;
        for (; edge < columns.length && columns[edge] < endColumn; edge++) {
            Packed.xor(
                    doubled[columns[edge]], graph.shifts()[row][edge], sum, 0, (lifting + Long.SIZE - 1) / Long.SIZE);
        }
        return edge;
    }

    private void store(long[] source, int from, int column, int lifting) {
        Packed.copy(source, from, doubled[column], 0, lifting);
        Packed.copy(source, from, doubled[column], lifting, lifting);
    }
}
