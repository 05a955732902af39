package org.splitlink.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splitlink.measure.results.TimeBin;

class DeliveredMarginTest {
    @Test
    void coversTheTrueRateInNineteenRunsOfTwenty() {
        Random random = new Random(1);
        int runs = 2000;
        int covered = 0;
        for (int run = 0; run < runs; run++) {
            List<TimeBin> bins = bins(97, () -> random.nextDouble() < 0.2 ? 0 : 2);
            double mean = bins.stream()
                    .mapToDouble(bin -> bin.users().get(0).deliveredSe())
                    .average()
                    .orElseThrow();
            covered += Math.abs(mean - 1.6) <= DeliveredMargin.of(bins, 0) ? 1 : 0;
        }
        assertThat((double) covered / runs).isCloseTo(0.95, within(0.02));
    }

    @Test
    void aShortRunHasNone() {
        assertThat(DeliveredMargin.of(bins(4, () -> 1), 0)).isNaN();
    }

    private static List<TimeBin> bins(int count, DoubleSupplier delivered) {
        return IntStream.range(0, count)
                .mapToObj(index -> new TimeBin(
                        100L * index,
                        100,
                        List.of(new TimeBin.UserSample("ue1", 1, 1, delivered.getAsDouble(), 1, 0)),
                        0))
                .toList();
    }
}
