package org.splitlink.api;

/** Your own rule for all streams' precoders and powers in each block, at one site. Several threads call it at once. */
@FunctionalInterface
public interface JointRule {
    /**
     * Both arrays are complex, and yours only during the call. A block's answer must not depend on the other blocks.
     *
     * @param estimates (blocks, users, antennas): ĥ_k over the noise amplitude, in 1/√mW
     * @param precoders (blocks, streams, antennas), to fill. ‖w_s‖² is the stream's power in mW, and a block's powers
     *     may add up to the budget
     */
    void precoders(NumberArray estimates, SiteContext context, Streams streams, NumberArray precoders);
}
