package org.splitlink.design.wmmse;

import org.splitlink.math.algebra.Matrix;

/** What the transmitter knows in one block, in some coordinates, and scaled so that the budget is 1. */
final class BlockChannel {
    private final double[][] estimates;
    private final Forms forms;
    private final double[] gramReal;
    private final double[] gramImaginary;

    /** Row k of {@code estimates} is ĥ_k. */
    BlockChannel(Matrix estimates, Forms forms) {
        this.estimates = columns(estimates);
        this.forms = forms;
        int users = users();
        gramReal = new double[users * users];
        gramImaginary = new double[users * users];
        for (int k = 0; k < users; k++) {
            for (int i = 0; i <= k; i++) {
                gramReal[k * users + i] = Columns.innerReal(estimate(k), estimate(i), 0, length());
                gramImaginary[k * users + i] = Columns.innerImaginary(estimate(k), estimate(i), 0, length());
            }
        }
    }

    /** A matrix's rows as {@link Columns}. */
    static double[][] columns(Matrix rows) {
        int length = rows.columns();
        double[][] columns = new double[rows.rows()][2 * length];
        for (int k = 0; k < columns.length; k++) {
            for (int m = 0; m < length; m++) {
                columns[k][m] = rows.real(k, m);
                columns[k][length + m] = rows.imaginary(k, m);
            }
        }
        return columns;
    }

    int users() {
        return estimates.length;
    }

    int length() {
        return estimates[0].length / 2;
    }

    double[] estimate(int user) {
        return estimates[user];
    }

    Forms forms() {
        return forms;
    }

    /** ‖ĥ_k‖². */
    double power(int user) {
        return gramReal(user, user);
    }

    /** Re ĥ_kᴴĥ_i, for i ≤ k. */
    double gramReal(int k, int i) {
        return gramReal[k * estimates.length + i];
    }

    double gramImaginary(int k, int i) {
        return gramImaginary[k * estimates.length + i];
    }
}
