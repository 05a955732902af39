package org.splitlink.design.power;

import org.splitlink.design.bounds.Rates;

/** Shares of the downlink power, the common stream's last, and the common precoder that goes with them. */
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

    public Rates rates() {
        return common.bound().rates(shares);
    }
}
