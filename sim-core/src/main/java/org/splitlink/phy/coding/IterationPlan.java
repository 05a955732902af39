package org.splitlink.phy.coding;

/**
 * One iteration of the decoder as a list of steps on whole columns, whose operands are offsets into its memory.
 *
 * <p>Writing the steps down once for each code block takes the bookkeeping out of the iterations, and lets one kernel
 * run them all. The JIT boxes vectors when it inlines several kernels into one caller.
 */
final class IterationPlan {
    static final int SUBTRACT = 0;
    static final int BOX_PLUS = 1;
    static final int UPDATE = 2;

    /** A step is its kind and four operands. */
    static final int STEP = 5;

    /** An edge has one subtraction, one update, and at most three ⊞. */
    final int[] steps = new int[5 * BaseGraph.MAX_EDGES * STEP];

    int length;

    /** out = a − b. */
    void subtract(int out, int a, int b) {
        add(SUBTRACT, out, a, b, 0);
    }

    /** out = a ⊞ b, the LLR of the exclusive or: sign·min + ln(1 + e^−|a+b|) − ln(1 + e^−|a−b|). */
    void boxPlus(int out, int a, int b) {
        add(BOX_PLUS, out, a, b, 0);
    }

    /** message = {@code fresh}, clipped. Then message + extrinsic goes to {@code total}, and one lifting further. */
    void update(int message, int fresh, int extrinsic, int total) {
        add(UPDATE, message, fresh, extrinsic, total);
    }

    private void add(int kind, int out, int a, int b, int total) {
        steps[length] = kind;
        steps[length + 1] = out;
        steps[length + 2] = a;
        steps[length + 3] = b;
        steps[length + 4] = total;
        length += STEP;
    }
}
