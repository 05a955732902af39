package org.splitlink.sweep.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.splitlink.sweep.findings.RateRegion.Pair;

class RateRegionTest {
    @Test
    void theBoundaryRunsFromAxisToAxisAndSkipsWhatTimeSharingBeats() {
        assertThat(RateRegion.boundary(
                        List.of(new Pair(4, 1), new Pair(2, 2), new Pair(1, 4), new Pair(3, 3), new Pair(3, 3))))
                .containsExactly(new Pair(0, 4), new Pair(1, 4), new Pair(3, 3), new Pair(4, 1), new Pair(4, 0));
    }
}
