package org.splitlink.precoding;

import org.splitlink.algebra.Matrix;
import org.splitlink.channel.Cell;
import org.splitlink.estimation.Estimation;
import org.splitlink.settings.UnsupportedSetupException;

/** A precoder from a function of one block's estimates. Far simpler to write than a {@link Beamformer}, and slower. */
public final class BlockwisePrecoder implements Precoder {
    /** Called from several threads at once, and for the blocks behind the moments as well as those of a run. */
    public interface Rule {
        /**
         * Returns a K×M matrix whose row k is w_k, at any scale that single precision can hold.
         *
         * @param estimates row k is ĥ_k, in the antenna basis and over the noise amplitude
         * @param powerPerUser ρ_T/K in mW
         */
        Matrix directions(Matrix estimates, double powerPerUser);
    }

    private final Rule rule;

    public BlockwisePrecoder(Rule rule) {
        this.rule = rule;
    }

    @Override
    public Directions directions(Estimation estimation, double powerPerUser) {
        Cell cell = estimation.cell();
        return () -> (observations, estimates, beams) -> {
            beams.copyFrom(estimates);
            cell.toAntennaBasis(beams);
            for (int block = 0; block < beams.blocks(); block++) {
                Matrix directions = rule.directions(BlockColumns.read(beams, cell.antennas(), block), powerPerUser);
                check(directions, cell);
                BlockColumns.write(directions, beams, block);
            }
            cell.toWorkingBasis(beams);
        };
    }

    private static void check(Matrix directions, Cell cell) {
        if (directions.rows() != cell.users() || directions.columns() != cell.antennas()) {
            throw new UnsupportedSetupException("the precoder returned " + directions.rows() + " directions of "
                    + directions.columns() + " entries, but there are " + cell.users() + " users and "
                    + cell.antennas() + " antennas");
        }
        if (!(directions.innerReal(directions) < Float.MAX_VALUE)) {
            throw new UnsupportedSetupException("the precoder returned a direction that is too large or not a number");
        }
    }
}
