package org.splitlink.mac.adaptation;

import java.util.Arrays;
import java.util.List;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Modulation;

/** A modulation's information for each coded bit over white Gaussian noise, as a function of the SNR. */
final class AwgnCurve {
    private static final double LOWEST_DB = -30;
    private static final double STEP_DB = 0.25;
    private static final int POINTS = 257;

    /** The curve ends where it has all but saturated, so that it can be inverted. */
    private static final double SATURATED = 0.998;

    private static final List<AwgnCurve> CURVES =
            Arrays.stream(Modulation.values()).map(AwgnCurve::new).toList();

    private final double[] information;

    private AwgnCurve(Modulation modulation) {
        BlockChannels channel = new BlockChannels(POINTS);
        ChannelState state = new ChannelState(POINTS);
        for (int point = 0; point < POINTS; point++) {
            channel.real()[point] = 1;
            channel.noise()[point] = StrictMath.pow(10, -(LOWEST_DB + point * STEP_DB) / 10);
            state.set(point, 1, 0, channel.noise()[point]);
        }
        information = Arrays.stream(
                        BitInformation.expected(modulation, channel, state).byBlock())
                .takeWhile(value -> value < SATURATED)
                .toArray();
    }

    static AwgnCurve of(Modulation modulation) {
        return CURVES.get(modulation.bitsPerAxis() - 1);
    }

    double information(double snrDb) {
        double position = (snrDb - LOWEST_DB) / STEP_DB;
        if (position < 0) {
            return information[0] * StrictMath.pow(10, (snrDb - LOWEST_DB) / 10);
        }
        if (position >= information.length - 1) {
            return information[information.length - 1];
        }
        int below = (int) position;
        return information[below] + (position - below) * (information[below + 1] - information[below]);
    }

    /** The inverse of {@link #information}. */
    double snrDb(double bits) {
        if (bits <= information[0]) {
            return LOWEST_DB + 10 * StrictMath.log10(Math.max(bits, Double.MIN_NORMAL) / information[0]);
        }
        int found = Arrays.binarySearch(information, bits);
        int below = Math.min(found >= 0 ? found : -found - 2, information.length - 2);
        double fraction = (bits - information[below]) / (information[below + 1] - information[below]);
        return LOWEST_DB + STEP_DB * (below + Math.min(1, fraction));
    }

    /** The information in a bit that is sent {@code copies} times on average: the SNRs of its copies add up. */
    static double repeated(double information, double copies) {
        if (copies <= 1) {
            return information;
        }
        AwgnCurve curve = of(Modulation.QPSK);
        double snrDb = curve.snrDb(information);
        double whole = Math.floor(copies);
        return (whole + 1 - copies) * curve.information(snrDb + 10 * StrictMath.log10(whole))
                + (copies - whole) * curve.information(snrDb + 10 * StrictMath.log10(whole + 1));
    }
}
