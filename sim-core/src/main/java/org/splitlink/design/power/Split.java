package org.splitlink.design.power;

import org.splitlink.design.bounds.StreamRates;

/** The beams' shares of the downlink power, and the common precoders that go with them. */
public final class Split {
    private final double[] shares;
    private final CommonBeams common;

    public Split(double[] shares, CommonBeams common) {
        this.shares = shares.clone();
        this.common = common;
    }

    public double[] shares() {
        return shares.clone();
    }

    public CommonBeams common() {
        return common;
    }

    public StreamRates rates() {
        return common.model().rates(shares);
    }
}
