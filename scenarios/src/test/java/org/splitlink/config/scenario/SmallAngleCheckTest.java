package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmallAngleCheckTest {
    @Test
    void warnsWhereTheFormulaIsFarFromGaussianAnglesAndNotWhereItIsNear() {
        Random random = new Random(1);
        int far = 0;
        int near = 0;
        for (int trial = 0; trial < 150; trial++) {
            int antennas = 1 << random.nextInt(7);
            int spreadDeg = random.nextInt(41);
            int angleDeg = random.nextInt(361) - 180;
            double error = relativeError(antennas, Math.toRadians(spreadDeg), Math.toRadians(angleDeg));
            String cell =
                    "{array: {antennas: %d}, scattering: {angular_spread_deg: %d}, users: [{gain_db: -100, cluster_angles_deg: [%d]}]}"
                            .formatted(antennas, spreadDeg, angleDeg);
            if (error > 0.5) {
                assertThat(warnings(cell))
                        .as(cell)
                        .singleElement()
                        .asString()
                        .contains("small-angle", angleDeg + " degrees");
                far++;
            } else if (error < 0.1) {
                assertThat(warnings(cell)).as(cell).isEmpty();
                near++;
            }
        }
        assertThat(Math.min(far, near)).isGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "users: [{gain_db: -110, cluster_angles_deg: [90]}] | at 90 degrees",
                "{drop: {users: 2}, scattering: {angular_spread_deg: 30}} | much of the drop",
                "{drop: {users: 2}, timeline: [{block: 7, join: {name: z, gain_db: -110, cluster_angles_deg: [-88]}}]} | in block 7",
                "users: [{x_m: 50, y_m: 0, velocity_mps: [-10, 5], cluster_angles_deg: [0]}] | in block"
            })
    void coversDropsJoinsAndMotion(String cell, String place) {
        assertThat(warnings(cell)).singleElement().asString().contains("small-angle", place);
    }

    private static List<String> warnings(String cell) {
        return ScenarioSource.parse(cell, Path.of("")).load().warnings();
    }

    /** In the Frobenius norm, against E exp(j·u·sin(φ + δ)) by the trapezoid rule. */
    private static double relativeError(int antennas, double spread, double angle) {
        double step = 0.01;
        double error = 0;
        double norm = antennas;
        for (int lag = 1; lag < antennas; lag++) {
            double u = Math.PI * lag;
            double real = 0;
            double imaginary = 0;
            for (int i = -500; i <= 500; i++) {
                double weight = step * Math.exp(-Math.pow(i * step, 2) / 2) / Math.sqrt(2 * Math.PI);
                double phase = u * (Math.sin(angle + spread * i * step) - Math.sin(angle));
                real += weight * Math.cos(phase);
                imaginary += weight * Math.sin(phase);
            }
            double formula = Math.exp(-Math.pow(spread * u * Math.cos(angle), 2) / 2);
            error += 2 * (antennas - lag) * (Math.pow(real - formula, 2) + imaginary * imaginary);
            norm += 2 * (antennas - lag) * (real * real + imaginary * imaginary);
        }
        return Math.sqrt(error / norm);
    }
}
