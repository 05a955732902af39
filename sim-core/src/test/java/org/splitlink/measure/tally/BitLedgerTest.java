package org.splitlink.measure.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.splitlink.fixtures.Setups;
import org.splitlink.mac.Delivery;
import org.splitlink.mac.Dispatch;
import org.splitlink.mac.FramePlan;
import org.splitlink.mac.Part;
import org.splitlink.mac.TransportBlockId;
import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.network.timeline.Epoch;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.modulation.Grant;

class BitLedgerTest {
    private static final TransportBlockId ID = new TransportBlockId("a", 0);
    private static final Part PART = new Part(ID, "a", 0, 100);
    private static final Bits SENT = Bits.random(100, RandomSource.of(1).generator());
    private static final Delivery NOTHING = new Delivery(List.of(), Bits.concat(List.of()));
    private static final Epoch EPOCH =
            new Epoch(0, 0, 100, List.of(), Setups.of(4, 20, List.of(Setups.user("a", 0, -100, 0.0)), Setups.scheme()));

    private final BitLedger ledger = new BitLedger();

    private long book(int attempt, boolean last, Delivery delivery) {
        Dispatch dispatch = new Dispatch(ID, new Grant(null, attempt, 0), SENT, List.of(PART), last);
        return ledger.book(
                        new Frame(EPOCH, 10L * attempt, 10, false),
                        new FramePlan(Map.of(0, dispatch), List.of(), List.of()),
                        List.of(delivery))[0];
    }

    private BitAccount account() {
        return ledger.accounts().get(0);
    }

    @Test
    void bitsStayInFlightUntilTheyArrive() {
        assertThat(book(0, false, NOTHING)).isZero();
        assertThat(account().inFlight()).isEqualTo(100);
        assertThat(book(1, true, new Delivery(List.of(PART), SENT))).isEqualTo(100);
        assertThat(account()).isEqualTo(new BitAccount("a", 100, 100, 0, 0, new TreeMap<>(Map.of(20L, 100L))));
    }

    @Test
    void wrongBitsThatPassedTheCrcAreDropped() {
        assertThat(book(
                        0,
                        false,
                        new Delivery(
                                List.of(PART),
                                Bits.random(100, RandomSource.of(2).generator()))))
                .isZero();
        assertThat(account()).isEqualTo(new BitAccount("a", 100, 0, 100, 0, new TreeMap<>()));
    }

    @Test
    void aSecondDeliveryFailsTheRun() {
        book(0, false, new Delivery(List.of(PART), SENT));
        assertThatThrownBy(() -> book(1, false, new Delivery(List.of(PART), SENT)))
                .hasMessageContaining("delivered twice");
    }
}
