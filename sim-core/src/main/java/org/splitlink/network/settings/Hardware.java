package org.splitlink.network.settings;

/**
 * The share of a signal's power that each part of the radios keeps. It turns the rest into Gaussian distortion.
 *
 * @param ueTx a
 * @param bsRx b
 * @param bsTx t
 * @param ueRx r
 */
public record Hardware(double ueTx, double bsRx, double bsTx, double ueRx) {

    public boolean isIdeal() {
        return !distortsPilots() && !distortsData();
    }

    public boolean distortsPilots() {
        return ueTx < 1 || bsRx < 1;
    }

    public boolean distortsData() {
        return bsTx < 1 || ueRx < 1;
    }

    /** √(t·r). Downlink channels are scaled by it, so all gains and their moments include it. */
    public double downlinkAmplitude() {
        return Math.sqrt(bsTx * ueRx);
    }

    /** The distortion at a user for each unit of ρ·‖h ∘ w‖², with h scaled so. */
    public double perAntennaPower() {
        return (1 - bsTx) / (bsTx * ueRx);
    }

    /** The distortion at a user for each unit of |g|² that it gets of any stream. */
    public double perStreamPower() {
        return (1 - ueRx) / ueRx;
    }
}
