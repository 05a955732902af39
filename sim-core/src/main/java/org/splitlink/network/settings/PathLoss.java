package org.splitlink.network.settings;

/** The log-distance law of the mean channel gain. */
public record PathLoss(double at1mDb, double exponent, double shadowingStdDb) {
    /** The gain before shadowing. */
    public double gainDb(double distanceM) {
        return at1mDb - 10 * exponent * StrictMath.log10(distanceM);
    }
}
