package org.splitlink.network.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.fixtures.Setups;
import org.splitlink.network.Site;
import org.splitlink.network.User;

/** Ten users in each of 2,000 drops, against the model's distributions by Kolmogorov–Smirnov tests at the 0.1% level. */
class PlacementTest {
    private static final double LEVEL = 0.001;
    private static final double HALF_SIDE = 125;
    private static final double NEAREST = 35;
    private static final RealDistribution UNIT = new UniformRealDistribution(0, 1);

    private record Placed(double x, double y, double gainDb, List<Double> anglesDeg) {
        double distance() {
            return Math.hypot(x, y);
        }

        double shadowingDb() {
            return gainDb - (-34.53 - 38 * Math.log10(distance()));
        }

        double offsetDeg(int cluster) {
            return anglesDeg.get(cluster) - Math.toDegrees(Math.atan2(y, x));
        }
    }

    private static final List<Placed> USERS = IntStream.range(0, 20_000)
            .mapToObj(i -> {
                String name = "ue" + (i % 10 + 1);
                LargeScaleFading surroundings = new LargeScaleFading(
                        i / 10,
                        Setups.DEFAULTS.pathLoss(),
                        Setups.DEFAULTS.scattering(),
                        Setups.DEFAULTS.lineOfSight());
                User.Location at = new Drop(Area.around(List.of(), 2 * HALF_SIDE), List.of(Site.DEFAULT), NEAREST)
                        .place(i / 10, name)
                        .orElseThrow();
                Site site = Site.DEFAULT;
                return new Placed(
                        at.xM(),
                        at.yM(),
                        surroundings.gainDb(site, name, site.position().distanceM(at)),
                        surroundings.anglesDeg(site, name, site.position().bearingDeg(at)));
            })
            .toList();

    @Test
    void distancesFollowTheAreaOfTheSquareOutsideTheCircle() {
        assertThat(USERS).allMatch(u -> u.distance() >= NEAREST && Math.max(Math.abs(u.x), Math.abs(u.y)) <= HALF_SIDE);
        double hole = areaWithin(NEAREST);
        double all = 4 * HALF_SIDE * HALF_SIDE - hole;
        assertThat(pValue(UNIT, user -> (areaWithin(user.distance()) - hole) / all))
                .isGreaterThan(LEVEL);
        assertThat(pValue(UNIT, user -> areaWithin(user.distance()) / (all + hole)))
                .as("without the circle")
                .isLessThan(LEVEL);
    }

    @Test
    void bearingsFollowTheAreaOfEachSector() {
        double octant = (HALF_SIDE * HALF_SIDE - NEAREST * NEAREST * Math.PI / 4) / 2;
        ToDoubleFunction<Placed> sweptShare = user -> {
            double bearing = Math.atan2(user.y, user.x);
            long axis = Math.round(bearing / (Math.PI / 2));
            double rest = bearing - axis * Math.PI / 2;
            double area = 2 * axis * octant + (HALF_SIDE * HALF_SIDE * Math.tan(rest) - NEAREST * NEAREST * rest) / 2;
            return area / (8 * octant) + 0.5;
        };
        assertThat(pValue(UNIT, sweptShare)).isGreaterThan(LEVEL);
    }

    @Test
    void shadowingIsGaussianAroundThePathLoss() {
        assertThat(pValue(new NormalDistribution(0, 3.162), Placed::shadowingDb))
                .isGreaterThan(LEVEL);
        assertThat(pValue(new NormalDistribution(0, 3.6), Placed::shadowingDb))
                .as("a wider one")
                .isLessThan(LEVEL);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void clustersAreUniformAroundTheUsersOwnAngle(int cluster) {
        assertThat(pValue(new UniformRealDistribution(-40, 40), user -> user.offsetDeg(cluster)))
                .isGreaterThan(LEVEL);
        assertThat(pValue(new UniformRealDistribution(-36, 36), user -> user.offsetDeg(cluster)))
                .isLessThan(LEVEL);
    }

    @Test
    void drawsAreUncorrelatedWithinAUserAndBetweenUsersAndDrops() {
        double[][] draws = IntStream.range(10, USERS.size())
                .mapToObj(i -> {
                    Placed user = USERS.get(i);
                    return new double[] {
                        user.x,
                        user.y,
                        user.shadowingDb(),
                        user.offsetDeg(0),
                        user.offsetDeg(1),
                        USERS.get(i - 1).x,
                        USERS.get(i - 1).shadowingDb(),
                        USERS.get(i - 10).x,
                        USERS.get(i - 10).offsetDeg(0)
                    };
                })
                .toArray(double[][]::new);
        double[][] correlation =
                new PearsonsCorrelation(draws).getCorrelationMatrix().getData();
        for (int row = 0; row < correlation.length; row++) {
            for (int column = 0; column < row; column++) {
                assertThat(correlation[row][column]).isCloseTo(0, within(4.2 / Math.sqrt(draws.length)));
            }
        }
    }

    /** Of the square, within a distance of its centre. */
    private static double areaWithin(double r) {
        double segment = r <= HALF_SIDE
                ? 0
                : r * r * Math.acos(HALF_SIDE / r) - HALF_SIDE * Math.sqrt(r * r - HALF_SIDE * HALF_SIDE);
        return Math.PI * r * r - 4 * segment;
    }

    private static double pValue(RealDistribution expected, ToDoubleFunction<Placed> figure) {
        KolmogorovSmirnovTest test = new KolmogorovSmirnovTest();
        double gap = test.kolmogorovSmirnovStatistic(
                expected, USERS.stream().mapToDouble(figure).toArray());
        return 1 - test.ksSum(gap * Math.sqrt(USERS.size()), 1e-12, 1000);
    }
}
