package org.splitlink.api;

import java.util.List;

/**
 * Your own rule for sharing out the downlink power. Shares are K + 1 fractions of it, the common stream's last. None
 * may be negative, and their sum may be at most 1.
 */
@FunctionalInterface
public interface Allocation {
    /** Called for each epoch without rate splitting, for the comparison, and then with it if the scheme splits. */
    double[] shares(Problem problem);

    /** The hardening bound as a function of the shares. Use it only during the call, and from one thread at a time. */
    sealed interface Problem permits OwnProblem {
        /** The names of the K users, in the order of the shares. */
        List<String> users();

        /** If not, the common stream's share must be 0. */
        boolean rateSplitting();

        /** The bound on the sum SE that a result with these shares reports. */
        double sumSe(double[] shares);

        /** Each user's private SE plus its portion of the common stream. */
        double[] userSes(double[] shares);

        double[] privateSinrs(double[] shares);

        /** The common stream's SINR at each user. It carries the least of their rates. */
        double[] commonSinrs(double[] shares);
    }
}
