package org.splitlink.power;

import org.splitlink.algebra.RealArrays;
import org.splitlink.bounds.HardeningBound;
import org.splitlink.settings.Setup;

/** What an allocation may know. */
public interface PowerProblem {
    Setup setup();

    /** The bound with no common stream. */
    HardeningBound privateBound();

    /** The common precoder that the scheme's weights give when the private streams have these shares. */
    CommonBeam commonBeam(double[] shares);

    /** Whether {@link #commonBeam} depends on the shares, and is cheap enough to call again as they change. */
    boolean canRefineCommonBeam();

    default int users() {
        return privateBound().users();
    }

    /** All power to the private streams, in equal parts. */
    default double[] equalShares() {
        double[] shares = RealArrays.filled(users() + 1, 1.0 / users());
        shares[users()] = 0;
        return shares;
    }
}
