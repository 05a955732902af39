package org.splitlink.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.network.Reception;
import org.splitlink.network.settings.Setup;

/** Each setup is large enough for its work to be shared. */
class DesignThreadsTest {
    @ParameterizedTest
    @CsvSource({"mmse,mr,260,30", "ew-mmse,mr,260,30", "mmse,rzf,64,6"})
    void theThreadsChangeNoBit(String estimator, String precoder, int antennas, int users) {
        Setup setup = Setups.of(
                antennas,
                30,
                Layouts.clustered(users, 2, false, new Random(1)),
                Setups.scheme(estimator, precoder, "equal", "mean-gain"));
        Design alone = new Designer().design(setup, Rules.of(setup.scheme()), 1);
        Design shared = new Designer().design(setup, Rules.of(setup.scheme()), 1, 3, false);

        assertThat(shared.workers().threads()).isEqualTo(3);
        assertThat(figures(shared)).isEqualTo(figures(alone));
    }

    private static List<Double> figures(Design design) {
        Matrix errors = design.estimation(0).errorCovarianceSum();
        List<Double> figures = new ArrayList<>(List.of(errors.innerReal(errors)));
        for (Reception reception : design.layout().receptions()) {
            figures.add(design.sinr(reception));
            figures.add(design.sinrVariance(reception));
        }
        return figures;
    }

    @Test
    void furtherThreadsStayWithinHalfTheHeap() {
        DesignMemory memory = new DesignMemory(List.of(), 300, 100);
        assertThat(memory.threadsThatFit(8, 300)).isEqualTo(1);
        assertThat(memory.threadsThatFit(8, 1000)).isEqualTo(3);
        assertThat(memory.threadsThatFit(8, 100_000)).isEqualTo(8);
    }
}
