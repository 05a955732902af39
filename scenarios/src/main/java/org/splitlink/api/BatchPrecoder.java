package org.splitlink.api;

/** Your own rule for the directions of the private streams, for many blocks at once. Several threads call it at once. */
@FunctionalInterface
public interface BatchPrecoder {
    /**
     * Is called for each site. Both arrays are complex, (blocks, users, antennas), and yours only during the call. A
     * block's answer must not depend on the other blocks.
     *
     * @param estimates ĥ_k over the noise amplitude, in 1/√mW
     * @param directions to fill with w_k, at any scale, for the users that the site serves
     */
    void directions(NumberArray estimates, SiteContext context, NumberArray directions);
}
