package org.splitlink.phy.coding;

/** The two LDPC base graphs of TS 38.212, 5.3.2. */
public enum BaseGraph {
    ONE(1, 46, 22),
    TWO(2, 42, 10);

    /** The first rows, whose parity columns are solved together. Each later row has a parity column of its own. */
    static final int CORE_ROWS = 4;

    /** The first columns, which are never sent. */
    static final int PUNCTURED_COLUMNS = 2;

    /** The edges of the larger graph. */
    static final int MAX_EDGES = 316;

    private final int number;
    private final int rows;
    private final int infoColumns;

    BaseGraph(int number, int rows, int infoColumns) {
        this.number = number;
        this.rows = rows;
        this.infoColumns = infoColumns;
    }

    /** The choice of TS 38.212, 7.2.2. */
    public static BaseGraph select(int payloadBits, double codeRate) {
        return payloadBits <= 292 || (payloadBits <= 3824 && codeRate <= 0.67) || codeRate <= 0.25 ? TWO : ONE;
    }

    public int number() {
        return number;
    }

    int rows() {
        return rows;
    }

    int infoColumns() {
        return infoColumns;
    }

    int coreColumns() {
        return infoColumns + CORE_ROWS;
    }

    int columns() {
        return infoColumns + rows;
    }

    /** K_cb, the most bits that one code block takes. */
    public int maxInfoBits() {
        return infoColumns * LiftedGraph.MAX_LIFTING;
    }
}
