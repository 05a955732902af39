package org.splitlink.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.splitlink.algebra.Matrix;
import org.splitlink.settings.Setup;
import org.splitlink.settings.User;
import org.splitlink.signal.BlockArray;
import org.splitlink.signal.LinearMap;

/**
 * The statistics of every user's channel and pilot. Immutable.
 *
 * <p>Matrices and samples are in a <em>working basis</em>. If all users are given by clusters, that is the one in which
 * their covariances are real, which halves the work; otherwise it is the antennas'. No inner product depends on it.
 */
public final class Cell {
    /** Single-precision samples cannot carry a pilot SNR above 100 dB, so the model stops there too. */
    private static final double LEAST_RELATIVE_NOISE = 1e-10;

    private final Setup setup;
    private final boolean realForm;
    private final List<Covariance> covariances = new ArrayList<>();
    private final List<Integer> pilotNumbers;
    private final int[] pilotOfUser;
    private final double[] channelPowers;

    private Cell(Setup setup, @Nullable Cell earlier) {
        this.setup = setup;
        boolean allClustered = true;
        TreeSet<Integer> numbers = new TreeSet<>();
        for (User user : setup.users()) {
            allClustered &= user.fading() instanceof User.Clustered;
            numbers.add(user.pilot());
        }
        realForm = allClustered;
        pilotNumbers = List.copyOf(numbers);
        pilotOfUser = new int[users()];
        channelPowers = new double[users()];
        for (int k = 0; k < users(); k++) {
            User user = setup.users().get(k);
            Covariance known = earlier == null ? null : earlier.find(user.fading(), setup, realForm);
            Covariance covariance = known != null ? known : Covariance.of(user.fading(), setup, realForm);
            covariances.add(covariance);
            pilotOfUser[k] = pilotNumbers.indexOf(user.pilot());
            for (int m = 0; m < antennas(); m++) {
                channelPowers[k] += covariance.gain(m);
            }
        }
    }

    public static Cell of(Setup setup) {
        return new Cell(setup, null);
    }

    /** The cell of another setup. It shares the covariances and roots of the users who have not changed. */
    public Cell with(Setup next) {
        return new Cell(next, this);
    }

    private @Nullable Covariance find(User.Fading fading, Setup next, boolean nextRealForm) {
        if (nextRealForm == realForm
                && next.array().antennas() == antennas()
                && next.array().spacingWavelengths() == setup.array().spacingWavelengths()
                && next.angularSpreadDeg() == setup.angularSpreadDeg()
                && next.power().noiseDbm() == setup.power().noiseDbm()) {
            for (int k = 0; k < users(); k++) {
                if (sameStatistics(fading, setup.users().get(k).fading())) {
                    return covariances.get(k);
                }
            }
        }
        return null;
    }

    private static boolean sameStatistics(User.Fading one, User.Fading other) {
        if (one instanceof User.Clustered a && other instanceof User.Clustered b) {
            return a.gainDb() == b.gainDb() && a.anglesDeg().equals(b.anglesDeg());
        }
        return one instanceof User.Imported a
                && other instanceof User.Imported b
                && Arrays.equals(a.real(), b.real())
                && Arrays.equals(a.imaginary(), b.imaginary());
    }

    /** Whether a cell made by {@link #with} has the same channels and pilot observations, sample for sample. */
    public boolean hasSameUplink(Cell other) {
        if (!covariances.equals(other.covariances) || pilotEnergy() != other.pilotEnergy()) {
            return false;
        }
        for (int k = 0; k < users(); k++) {
            if (!name(k).equals(other.name(k)) || pilotNumber(pilotOf(k)) != other.pilotNumber(other.pilotOf(k))) {
                return false;
            }
        }
        return true;
    }

    public int users() {
        return setup.users().size();
    }

    public int antennas() {
        return setup.array().antennas();
    }

    /** How many pilots are in use. They are indexed from 0 in the order of their numbers. */
    public int pilots() {
        return pilotNumbers.size();
    }

    /** The index of a user's pilot. */
    public int pilotOf(int user) {
        return pilotOfUser[user];
    }

    /** 1/ρ_tr, the variance of the noise in a pilot's observation. */
    public double pilotNoise(int pilot) {
        double received = 0;
        for (int k = 0; k < users(); k++) {
            received += pilotOfUser[k] == pilot ? channelPowers[k] / antennas() : 0;
        }
        return Math.max(1 / pilotEnergy(), LEAST_RELATIVE_NOISE * received);
    }

    private double pilotEnergy() {
        return setup.coherence().pilotSamples()
                * Decibels.toLinear(setup.power().pilotDbm());
    }

    /** Downlink power times mean gain per antenna, over noise power. */
    public double snrDb(int user) {
        return setup.power().downlinkDbm() + Decibels.of(channelPowers[user] / antennas());
    }

    /** E‖h‖² = tr R. */
    public double channelPower(int user) {
        return channelPowers[user];
    }

    /** The diagonal of R in the antenna basis. */
    public double[] antennaGains(int user) {
        double[] gains = new double[antennas()];
        for (int m = 0; m < gains.length; m++) {
            gains[m] = covariances.get(user).gain(m);
        }
        return gains;
    }

    /** R over the noise power in mW, in the antenna basis. */
    public Matrix covariance(int user) {
        return covariances.get(user).inAntennaBasis();
    }

    /** R in the working basis. */
    public Matrix workingCovariance(int user) {
        return covariances.get(user).matrix();
    }

    /** An M×M matrix of zeros that can hold any covariance of this cell. */
    public Matrix zeros() {
        return new Matrix(antennas(), antennas(), !realForm);
    }

    /** Σ weights[k]·R_k in the working basis, as a new matrix. */
    public Matrix covarianceSum(double[] weights) {
        if (realForm) {
            Toeplitz sum = new Toeplitz(antennas());
            for (int k = 0; k < users(); k++) {
                sum.add(weights[k], lags(k));
            }
            return sum.realForm();
        }
        Matrix sum = zeros();
        for (int k = 0; k < users(); k++) {
            sum.add(weights[k], workingCovariance(k));
        }
        return sum;
    }

    /** tr(R_k·X) for every user, as one row. In the real form X must be real. */
    public Matrix traces(Matrix matrix) {
        Matrix traces = new Matrix(1, users(), !realForm);
        if (realForm) {
            if (matrix.isComplex()) {
                throw new IllegalArgumentException("a filter must be real where the covariances are");
            }
            Toeplitz folded = Toeplitz.fold(matrix);
            for (int k = 0; k < users(); k++) {
                traces.set(0, k, lags(k).trace(folded), 0);
            }
        } else {
            for (int k = 0; k < users(); k++) {
                Matrix covariance = workingCovariance(k);
                traces.set(0, k, covariance.innerReal(matrix), covariance.innerImaginary(matrix));
            }
        }
        return traces;
    }

    private Toeplitz lags(int user) {
        return ((Covariance.RealForm) covariances.get(user)).lags;
    }

    /** Turns stacked columns of M rows from the working basis into the antennas', in place. */
    public void toAntennaBasis(BlockArray stacked) {
        changeBasis(stacked, 1);
    }

    /** The inverse of {@link #toAntennaBasis}. */
    public void toWorkingBasis(BlockArray stacked) {
        changeBasis(stacked, -1);
    }

    /** Applies (I + sign·jJ)/√2. */
    private void changeBasis(BlockArray stacked, float sign) {
        if (!realForm) {
            return;
        }
        float half = (float) Math.sqrt(0.5);
        for (int first = 0; first < stacked.rows(); first += antennas()) {
            for (int low = first, high = first + antennas() - 1; low <= high; low++, high--) {
                for (int block = 0; block < stacked.blocks(); block++) {
                    float lowReal = half * stacked.real(low, block);
                    float lowImaginary = half * stacked.imaginary(low, block);
                    float highReal = half * stacked.real(high, block);
                    float highImaginary = half * stacked.imaginary(high, block);
                    stacked.set(low, block, lowReal - sign * highImaginary, lowImaginary + sign * highReal);
                    stacked.set(high, block, highReal - sign * lowImaginary, highImaginary + sign * lowReal);
                }
            }
        }
    }

    String name(int user) {
        return setup.users().get(user).name();
    }

    int pilotNumber(int pilot) {
        return pilotNumbers.get(pilot);
    }

    LinearMap root(int user) {
        return covariances.get(user).root();
    }
}
