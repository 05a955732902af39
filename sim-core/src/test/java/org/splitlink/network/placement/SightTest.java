package org.splitlink.network.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.network.Site;
import org.splitlink.network.settings.LineOfSight;
import org.splitlink.network.settings.Setup;

class SightTest {
    @ParameterizedTest
    @CsvSource({"30, 0.9, 12.1", "200, 0.3333, 7", "300, 0, 4"})
    void theChanceAndTheFactorFallWithDistance(double distanceM, double chance, double factorDb) {
        Setup setup = Edits.with(Setups.DEFAULTS, "lineOfSight.draw", LineOfSight.Draw.BY_DISTANCE);
        LargeScaleFading draws = new LargeScaleFading(1, setup.pathLoss(), setup.scattering(), setup.lineOfSight());
        int users = 4000;
        List<Double> factors = IntStream.range(0, users)
                .mapToObj(k -> draws.ricianFactorDb(Site.DEFAULT, "ue" + k, distanceM))
                .filter(Objects::nonNull)
                .toList();
        assertThat(factors.size() / (double) users)
                .isCloseTo(chance, within(4.5 * Math.sqrt(chance * (1 - chance) / users)));
        assertThat(factors).allSatisfy(factor -> assertThat(factor).isCloseTo(factorDb, within(1e-9)));
    }
}
