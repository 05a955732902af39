package org.splitlink.sweep.findings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.splitlink.measure.statistics.Estimate;

class OverviewTest {
    @Test
    void aMeanShowsItsMarginAndNoiseHasNoSign() {
        assertThat(Overview.text(Estimate.ofMean(new double[] {1, 2, 3, 4, 5}), "%.3f"))
                .isEqualTo("3.000 ± 1.963");
        assertThat(Overview.text(Estimate.ofMean(new double[] {-1e-16}), "%+.3f"))
                .isEqualTo("+0.000");
    }
}
