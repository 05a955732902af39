package org.splitlink.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Matrices;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.network.Fading;
import org.splitlink.network.User;

/** Random users for tests. */
public final class Layouts {
    private Layouts() {}

    /** Users with six clusters each, either close together or all over the cell. */
    public static List<User> clustered(int users, int pilots, boolean hotspot, Random random) {
        List<User> result = new ArrayList<>();
        for (int k = 0; k < users; k++) {
            double centre = (hotspot ? 20 : 360) * random.nextDouble();
            Double[] angles = new Double[6];
            Arrays.setAll(angles, unused -> centre + 80 * random.nextDouble() - 40);
            double gainDb = hotspot ? -108 - 8 * random.nextDouble() : -95 - 28 * random.nextDouble();
            result.add(Setups.user("ue" + k, k % pilots, gainDb, angles));
        }
        return result;
    }

    /** Users with complex covariances of random rank and no structure. */
    public static List<User> imported(int users, int pilots, int antennas, Random random) {
        List<User> result = new ArrayList<>();
        for (int k = 0; k < users; k++) {
            Matrix covariance = Matrices.semidefinite(antennas, 1 + random.nextInt(antennas), true, random);
            double gain = Math.pow(10, -10.5 - random.nextDouble());
            result.add(imported("ue" + k, k % pilots, covariance.scaled(gain * antennas / covariance.trace())));
        }
        return result;
    }

    public static User imported(String name, int pilot, Matrix covariance) {
        int size = covariance.rows();
        double[] real = new double[size * size];
        double[] imaginary = new double[size * size];
        Arrays.setAll(real, i -> covariance.real(i / size, i % size));
        Arrays.setAll(imaginary, i -> covariance.imaginary(i / size, i % size));
        return User.ofOneSite(name, pilot, new Fading.Imported(real, imaginary), null);
    }
}
