package org.splitlink.design.bounds;

/** Every reception's SE as a function of the beams' shares: all that a search for powers sees of a bound. */
public interface RateModel {
    /** For one thread at a time. The shares must not change afterwards. */
    Point at(double[] shares);

    /** A cheaper model that is nearly the same, on which a search may try its starts. */
    default RateModel sketch() {
        return this;
    }

    /** The least relative change in the rates that is not lost in rounding. */
    default double resolution() {
        return 1e-10;
    }

    /** The rates at some shares. */
    interface Point {
        /** In bit/s/Hz, by reception. */
        double[] rates();

        /** The derivatives of Σ price·rate over the receptions. */
        Slopes slopes(double[] prices);
    }

    /**
     * Derivatives by the logarithm of each beam's share, as benefit − harm. The two parts' sizes tell a search how far
     * to move a beam, so they should cancel only near an optimum.
     *
     * @param benefit through the wanted signal
     * @param harm through interference
     */
    record Slopes(double[] benefit, double[] harm) {}
}
