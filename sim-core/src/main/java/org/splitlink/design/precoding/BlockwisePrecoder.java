package org.splitlink.design.precoding;

import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.network.settings.UnsupportedSetupException;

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
    public Directions directions(Estimation estimation, Ids served, double powerPerUser) {
        SiteStatistics site = estimation.site();
        return () -> (observations, estimates, beams) -> {
            for (int i = 0; i < served.size(); i++) {
                beams.part(i, site.antennas()).copyFrom(estimates.part(served.get(i), site.antennas()));
            }
            site.basis().toAntennas(beams);
            for (int block = 0; block < beams.blocks(); block++) {
                Matrix directions = rule.directions(BlockColumns.read(beams, site.antennas(), block), powerPerUser);
                check(directions, served.size(), site.antennas());
                BlockColumns.write(directions, beams, block);
            }
            site.basis().fromAntennas(beams);
        };
    }

    private static void check(Matrix directions, int users, int antennas) {
        if (directions.rows() != users || directions.columns() != antennas) {
            throw new UnsupportedSetupException("the precoder returned " + directions.rows() + " directions of "
                    + directions.columns() + " entries, but there are " + users + " users and "
                    + antennas + " antennas");
        }
        if (!(directions.innerReal(directions) < Float.MAX_VALUE)) {
            throw new UnsupportedSetupException("the precoder returned a direction that is too large or not a number");
        }
    }
}
