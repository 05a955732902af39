package org.splitlink.design;

import java.util.Arrays;
import org.splitlink.design.power.Budgets;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.design.power.Split;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.settings.UnsupportedSetupException;

/** Checks what an allocation returns, since it may be a user's own. */
final class ShareCheck {

    private ShareCheck() {}

    static double[] unsplit(double[] shares, PowerProblem problem) {
        check(new Split(shares, problem.silentCommonBeams()), problem);
        for (int b = 0; b < shares.length; b++) {
            if (shares[b] != 0 && !problem.layout().isPrivate(problem.beams().get(b).stream())) {
                throw new UnsupportedSetupException("the allocation gave a common stream power without rate splitting");
            }
        }
        return shares;
    }

    static void check(Split split, PowerProblem problem) {
        double[] shares = split.shares();
        if (shares.length != problem.beams().size()) {
            throw new UnsupportedSetupException(
                    "the allocation gave " + shares.length + " shares, but the streams at their sites need "
                            + problem.beams().size());
        }
        Budgets budgets = problem.budgets(split.common());
        if (!(RealArrays.min(shares) >= 0) || budgets.firstOverloaded(shares).isPresent()) {
            throw new UnsupportedSetupException("the allocation gave the shares " + Arrays.toString(shares)
                    + ", but none may be negative and their sum may be at most "
                    + (budgets.sites() == 1 ? "1" : "each site's budget"));
        }
    }
}
