package org.splitlink.actors.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.design.Rules;

/** What fails in the second epoch, from block 207 on, which more threads reach earlier. */
class LateFailureTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 8})
    void aRunThatIsStoppedBeforeADesignFailsSucceeds(int threads) {
        Simulation stopped = withoutSecondDesign(threads).observer((epoch, design, frame) -> frame.firstBlock() < 160);

        assertThat(stopped.run().total().blocks()).isEqualTo(192);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8})
    void aRunThatGoesOnCountsEveryBlockBeforeTheDesignFails(int threads) {
        AtomicLong done = new AtomicLong();

        assertThatThrownBy(withoutSecondDesign(threads).progress(done::set)::run)
                .hasMessage("no design");
        assertThat(done).hasValue(207);
    }

    private static Simulation eventful(int threads) {
        return Simulation.of(Cells.eventful(Cells.GAUSSIAN, 200)).threads(threads);
    }

    private static Simulation withoutSecondDesign(int threads) {
        AtomicInteger designs = new AtomicInteger();
        return eventful(threads).rules(scheme -> {
            if (designs.incrementAndGet() > 1) {
                throw new IllegalArgumentException("no design");
            }
            return Rules.of(scheme);
        });
    }
}
