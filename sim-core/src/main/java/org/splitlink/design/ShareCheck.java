package org.splitlink.design;

import java.util.Arrays;
import java.util.List;
import org.splitlink.design.bounds.Beam;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.settings.UnsupportedSetupException;

/** Checks what an allocation returns, since it may be a user's own. */
final class ShareCheck {
    private static final double ROUNDING = 1e-6;

    private ShareCheck() {}

    static double[] checked(double[] shares, PowerProblem problem, boolean splitting) {
        List<Beam> beams = problem.beams();
        if (shares.length != beams.size()) {
            throw new UnsupportedSetupException("the allocation gave " + shares.length
                    + " shares, but the streams at their sites need " + beams.size());
        }
        double[] loads = new double[problem.setup().sites().size()];
        for (int b = 0; b < shares.length; b++) {
            loads[beams.get(b).site()] +=
                    shares[b] / problem.budget(beams.get(b).site());
            if (!splitting && shares[b] != 0 && !problem.layout().isPrivate(beams.get(b).stream())) {
                throw new UnsupportedSetupException(
                        "the allocation gave the common stream power without rate splitting");
            }
        }
        if (!(RealArrays.min(shares) >= 0 && Arrays.stream(loads).allMatch(load -> load <= 1 + ROUNDING))) {
            throw new UnsupportedSetupException("the allocation gave the shares " + Arrays.toString(shares)
                    + ", but none may be negative and their sum may be at most "
                    + (loads.length == 1 ? "1" : "each site's budget"));
        }
        return shares;
    }
}
