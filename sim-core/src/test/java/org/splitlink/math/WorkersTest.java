package org.splitlink.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void handsValuesOverInOrderWhileEachThreadReusesItsStorage(int threads) {
        List<Integer> taken = new ArrayList<>();
        new Workers(threads)
                .<int[]>inOrder(
                        500,
                        () -> {
                            int[] storage = new int[1];
                            return item -> {
                                storage[0] = item;
                                return storage;
                            };
                        },
                        (storage, item) -> taken.add(storage[0]));
        assertThat(taken).isEqualTo(IntStream.range(0, 500).boxed().toList());
        assertThat(new Workers(threads).map(500, item -> item)).isEqualTo(taken);
    }

    @Test
    void twoItemsRunSideBySide() {
        Phaser both = new Phaser(2);
        assertTimeoutPreemptively(
                Duration.ofMinutes(2), () -> new Workers(2).forEach(2, item -> both.arriveAndAwaitAdvance()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void theFirstItemThatFailsIsReported(int threads) {
        IntFunction<Integer> failing = item -> {
            if (item >= 7) {
                throw new IllegalStateException("item " + item);
            }
            return item;
        };
        assertThatThrownBy(() -> new Workers(threads).map(100, failing)).hasMessage("item 7");
        assertThatThrownBy(() -> new Workers(threads).inOrder(100, () -> failing, (value, item) -> {}))
                .hasMessage("item 7");
    }
}
