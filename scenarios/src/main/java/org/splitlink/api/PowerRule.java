package org.splitlink.api;

/** Your own power allocation, for any layout of streams and any number of sites. */
@FunctionalInterface
public interface PowerRule {
    /**
     * The mean powers in mW, flat, with stream s at site l at s·sites + l. Is called for each epoch without rate
     * splitting, for the comparison, and then with it if the scheme splits.
     */
    double[] powersMw(PowerChoice choice);
}
