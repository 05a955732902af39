package org.splitlink.channel;

import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.AntennaArray;
import org.splitlink.network.Fading;
import org.splitlink.network.settings.Scattering;

/**
 * E{a·aᴴ} over Gaussian or uniform angles around a link's clusters, by quadrature.
 *
 * <p>With u = 2πδ and f(x) = E exp(j·x·sin φ), the lag of r rows and c columns is E{f(u·c·cos θ)·exp(j·u·r·sin θ)}.
 * For a spread of elevations f is interpolated in a table, so the two integrals' costs add instead of multiplying.
 */
final class AngularMean {
    /** No derivative of f exceeds 1, so a polynomial through 12 entries this far apart is right to 1e-9. */
    private static final double TABLE_STEP = 0.4;

    private static final int TABLE_POINTS = 12;

    /** The barycentric weights of equidistant points: binomial coefficients with alternating signs. */
    private static final double[] BARYCENTRIC = {1, -11, 55, -165, 330, -462, 462, -330, 165, -55, 11, -1};

    private final AntennaArray array;
    private final Fading.Clustered link;
    private final boolean uniform;
    private final double phasePerLag;
    private final double azimuthSpread;
    private final double elevationSpread;

    /** Complex values side by side. */
    private record Values(double[] real, double[] imaginary) {
        Values(int count) {
            this(new double[count], new double[count]);
        }
    }

    AngularMean(AntennaArray array, Scattering scattering, Fading.Clustered link) {
        this.array = array;
        this.link = link;
        uniform = scattering.model() == Scattering.Model.ONE_RING;
        phasePerLag = 2 * Math.PI * array.spacingWavelengths();
        azimuthSpread = Math.toRadians(scattering.spreadDegOf(link));
        elevationSpread = Math.toRadians(scattering.elevationSpreadDeg());
    }

    /** About how many complex products {@link #covariance} takes. */
    double work() {
        double values = elevationSpread == 0 ? array.columns() : tableSize();
        return values * link.anglesDeg().size() * AngleQuadrature.nodes(uniform, azimuthSpread, width())
                + (double) TABLE_POINTS
                        * array.antennas()
                        * AngleQuadrature.nodes(uniform, elevationSpread, diagonal());
    }

    private double width() {
        return phasePerLag * (array.columns() - 1) + (elevationSpread == 0 ? 0 : TABLE_POINTS * TABLE_STEP);
    }

    private double diagonal() {
        return phasePerLag * StrictMath.hypot(array.columns() - 1, array.rows() - 1);
    }

    private int tableSize() {
        return (int) (width() / TABLE_STEP) + 1;
    }

    Toeplitz covariance(double gain) {
        Toeplitz lags = new Toeplitz(array);
        double mean = Math.toRadians(link.elevationDeg());
        if (elevationSpread == 0) {
            addElevation(lags, mean, gain, azimuthMeans(phasePerLag * StrictMath.cos(mean), array.columns()));
            return lags;
        }
        Values table = azimuthMeans(TABLE_STEP, tableSize());
        AngleQuadrature elevations = new AngleQuadrature(uniform, elevationSpread, diagonal());
        Values alongRow = new Values(array.columns());
        for (int i = 0; i < elevations.offsets.length; i++) {
            double elevation = mean + elevations.offsets[i];
            double step = phasePerLag * StrictMath.cos(elevation) / TABLE_STEP;
            for (int column = 0; column < array.columns(); column++) {
                interpolate(table, step * column, alongRow, column);
            }
            addElevation(lags, elevation, gain * elevations.weights[i], alongRow);
        }
        return lags;
    }

    private void addElevation(Toeplitz lags, double elevation, double weight, Values alongRow) {
        for (int row = 0; row < array.rows(); row++) {
            double phase = phasePerLag * row * StrictMath.sin(elevation);
            double cosine = weight * StrictMath.cos(phase);
            double sine = weight * StrictMath.sin(phase);
            for (int column = row == 0 ? 0 : 1 - array.columns(); column < array.columns(); column++) {
                double real = alongRow.real[Math.abs(column)];
                double imaginary = Integer.signum(column) * alongRow.imaginary[Math.abs(column)];
                lags.addToLag(row, column, cosine * real - sine * imaginary, sine * real + cosine * imaginary);
            }
        }
    }

    /** f(0), f(step), f(2·step) and so on, over all clusters. */
    private Values azimuthMeans(double step, int count) {
        AngleQuadrature azimuths = new AngleQuadrature(uniform, azimuthSpread, width());
        int nodes = azimuths.offsets.length;
        Values means = new Values(count);
        for (double angleDeg : link.anglesDeg()) {
            Values turns = new Values(nodes);
            for (int i = 0; i < nodes; i++) {
                double phase = step * StrictMath.sin(Math.toRadians(angleDeg) + azimuths.offsets[i]);
                turns.real[i] = StrictMath.cos(phase);
                turns.imaginary[i] = StrictMath.sin(phase);
            }
            Values terms =
                    new Values(RealArrays.scaled(1.0 / link.anglesDeg().size(), azimuths.weights), new double[nodes]);
            for (int lag = 0; lag < count; lag++) {
                sumAndTurn(terms, turns, means, lag);
            }
        }
        return means;
    }

    private static void sumAndTurn(Values terms, Values turns, Values sums, int index) {
        double realSum = 0;
        double imaginarySum = 0;
        for (int i = 0; i < terms.real.length; i++) {
            double real = terms.real[i];
            double imaginary = terms.imaginary[i];
            realSum += real;
            imaginarySum += imaginary;
            terms.real[i] = real * turns.real[i] - imaginary * turns.imaginary[i];
            terms.imaginary[i] = real * turns.imaginary[i] + imaginary * turns.real[i];
        }
        sums.real[index] += realSum;
        sums.imaginary[index] += imaginarySum;
    }

    /** Writes f at a fractional place in the table to one entry of {@code out}. f(−x) is the conjugate of f(x). */
    private static void interpolate(Values table, double place, Values out, int index) {
        int first = (int) Math.floor(place) - TABLE_POINTS / 2 + 1;
        double real = 0;
        double imaginary = 0;
        double total = 0;
        for (int i = 0; i < TABLE_POINTS; i++) {
            int entry = first + i;
            double distance = place - entry;
            // At an entry itself, that entry outweighs the others.
            double weight = BARYCENTRIC[i] / (Math.abs(distance) < 1e-30 ? 1e-30 : distance);
            real += weight * table.real[Math.abs(entry)];
            imaginary += weight * Integer.signum(entry) * table.imaginary[Math.abs(entry)];
            total += weight;
        }
        out.real[index] = real / total;
        out.imaginary[index] = imaginary / total;
    }
}
