package org.splitlink.network;

import org.splitlink.math.algebra.Matrix;

/** Every site's uniform array of M antennas, δ wavelengths apart. They are numbered row by row. */
public record AntennaArray(int antennas, int rows, double spacingWavelengths) {
    public int columns() {
        return antennas / rows;
    }

    /** The phase of a(φ, θ)[m] in radians, for an azimuth φ from broadside and an elevation θ. */
    public double phase(int antenna, double azimuthDeg, double elevationDeg) {
        int row = antenna / columns();
        int column = antenna % columns();
        double elevation = Math.toRadians(elevationDeg);
        double along = StrictMath.sin(Math.toRadians(azimuthDeg)) * StrictMath.cos(elevation);
        return 2 * Math.PI * spacingWavelengths * (column * along + row * StrictMath.sin(elevation));
    }

    /** The array response a(φ, θ), as one column in the antenna basis. */
    public Matrix response(double azimuthDeg, double elevationDeg) {
        Matrix response = new Matrix(antennas, 1, true);
        for (int m = 0; m < antennas; m++) {
            double phase = phase(m, azimuthDeg, elevationDeg);
            response.set(m, 0, StrictMath.cos(phase), StrictMath.sin(phase));
        }
        return response;
    }
}
