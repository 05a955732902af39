package org.splitlink.measure.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiceTest {
    /** From scipy.stats.rice.cdf(x, centre). */
    @ParameterizedTest
    @CsvSource({
        "1, 0, 0.393469340287",
        "0.5, 1, 0.073472602043",
        "3, 1.5, 0.896173090033",
        "4, 6, 0.017771416760",
        "21, 19, 0.975864155846"
    })
    void cumulativeMatchesScipy(double x, double centre, double expected) {
        assertThat(Rice.cumulative(x, centre)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 1, 1.7, 2.5, 5, 19, 22})
    void intervalsCoverAtEveryStrength(double centre) {
        double step = 0.01;
        double covered = 0;
        for (double x = Math.max(0, centre - 4); x < centre + 4; x += step) {
            if (Rice.interval95(x + step / 2).contains(centre)) {
                covered += Rice.cumulative(x + step, centre) - Rice.cumulative(x, centre);
            }
        }
        assertThat(covered).isCloseTo(0.95, within(0.002));
    }

    @Test
    void lowerLimitFailsNoMoreOftenThanItsNormalTail() {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        for (double margin = 2; margin <= 6; margin += 0.5) {
            for (double centre = 0; centre < 20; centre += 0.25) {
                double firstFailure = margin + Math.hypot(centre, 1);
                assertThat(Rice.lowerLimit(firstFailure, margin, 1)).isCloseTo(centre, within(1e-6));
                assertThat(1 - Rice.cumulative(firstFailure, centre))
                        .as("margin %s at %s", margin, centre)
                        .isLessThan(1.02 * normal.cumulativeProbability(-margin));
            }
        }
    }
}
