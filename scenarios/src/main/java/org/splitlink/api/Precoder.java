package org.splitlink.api;

/** Your own rule for the directions of the K private streams. It is called from several threads at once. */
@FunctionalInterface
public interface Precoder {
    /**
     * Returns a K×M matrix whose row k is w_k, which reaches user j with the gain h_jᴴ·w_k. It may have any scale.
     *
     * @param estimates one block's: row k is ĥ_k over the noise amplitude, in 1/√mW. Yours to change and return
     * @param powerPerUserMw the downlink power over K
     */
    ComplexMatrix directions(ComplexMatrix estimates, double powerPerUserMw);
}
