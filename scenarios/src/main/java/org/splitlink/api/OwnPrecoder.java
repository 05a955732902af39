package org.splitlink.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.precoding.BlockwisePrecoder;
import org.splitlink.math.algebra.Matrix;

/** A caller's precoder as one of the engine's. */
record OwnPrecoder(Precoder rule) implements BlockwisePrecoder.Rule {
    @Override
    public Matrix directions(Matrix estimates, double powerPerUser) {
        int users = estimates.rows();
        int antennas = estimates.columns();
        ComplexMatrix given = ComplexMatrix.zeros(users, antennas);
        for (int k = 0; k < users; k++) {
            for (int m = 0; m < antennas; m++) {
                given.real()[k][m] = estimates.real(k, m);
                given.imaginary()[k][m] = estimates.imaginary(k, m);
            }
        }
        ComplexMatrix answer = rule.directions(given, powerPerUser);
        if (answer == null || !hasShape(answer.real(), estimates) || !hasShape(answer.imaginary(), estimates)) {
            throw new InvalidInputException("the precoder must return real and imaginary parts with " + users
                    + " rows, one for each user, of " + antennas + " entries, one for each antenna");
        }
        Matrix directions = new Matrix(users, antennas, true);
        for (int k = 0; k < users; k++) {
            for (int m = 0; m < antennas; m++) {
                directions.set(k, m, answer.real()[k][m], answer.imaginary()[k][m]);
            }
        }
        return directions;
    }

    private static boolean hasShape(double @Nullable [][] part, Matrix model) {
        return part != null
                && part.length == model.rows()
                && Arrays.stream(part).allMatch(row -> row != null && row.length == model.columns());
    }
}
