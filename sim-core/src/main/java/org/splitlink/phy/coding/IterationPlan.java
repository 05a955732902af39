package org.splitlink.phy.coding;

/**
 * One iteration of the decoder as a list of steps on whole columns, whose operands are offsets into its memory.
 *
 * <p>Writing the steps down once for each code block takes the bookkeeping out of the iterations.
 *
 * <p>a ⊞ b is the LLR of the exclusive or: sign·min + ln(1 + e^−|a+b|) − ln(1 + e^−|a−b|). Each ⊞ shares its step with
 * an edge's loads and stores, so that the processor does both at once.
 */
final class IterationPlan {
    static final int SUBTRACT = 0;
    static final int GATHER = 1;
    static final int ANSWER = 2;

    /** A step is its kind and five operands. */
    static final int STEP = 6;

    /** An edge has at most three steps. */
    final int[] steps = new int[3 * BaseGraph.MAX_EDGES * STEP];

    int length;

    /** extrinsic = total − message. */
    void subtract(int extrinsic, int total, int message) {
        add(SUBTRACT, extrinsic, total, message, 0, 0);
    }

    /** The same, and then b = a ⊞ extrinsic. */
    void gather(int extrinsic, int total, int message, int a, int b) {
        add(GATHER, extrinsic, total, message, a, b);
    }

    /** message = a ⊞ b, clipped. Then message + extrinsic goes to {@code total}, and one lifting further. */
    void answer(int extrinsic, int total, int message, int a, int b) {
        add(ANSWER, extrinsic, total, message, a, b);
    }

    private void add(int kind, int extrinsic, int total, int message, int a, int b) {
        steps[length] = kind;
        steps[length + 1] = extrinsic;
        steps[length + 2] = total;
        steps[length + 3] = message;
        steps[length + 4] = a;
        steps[length + 5] = b;
        length += STEP;
    }
}
