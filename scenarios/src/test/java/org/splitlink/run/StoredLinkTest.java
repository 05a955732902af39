package org.splitlink.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.splitlink.formats.cbor.Cbor;
import org.splitlink.mac.Dispatch;
import org.splitlink.mac.HarqProcess;
import org.splitlink.mac.MessageCombiner;
import org.splitlink.mac.Part;
import org.splitlink.mac.Scheduler;
import org.splitlink.mac.TransportBlockId;
import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.measure.tally.BitLedger;
import org.splitlink.phy.coding.BaseGraph;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.coding.SoftBuffer;
import org.splitlink.phy.modulation.Grant;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.phy.modulation.Modulation;

class StoredLinkTest {
    private static final TransportBlockId ID = new TransportBlockId("\tgroup:a", 40);
    private static final Bits BITS = Bits.random(200, RandomSource.of(1).generator());
    private static final Part PART = new Part(ID, "ue1", 8, 192);

    private static void assertComesBack(Record state) throws IOException {
        assertThat(Cbor.read(new ByteArrayInputStream(Cbor.bytes(state)), state.getClass()))
                .usingRecursiveComparison()
                .isEqualTo(state);
    }

    @Test
    void theSchedulersBlocksInFlightComeBack() throws IOException {
        Grant grant = new Grant(new Mcs(Modulation.QAM64, 200, BaseGraph.TWO), 2, 77);
        HarqProcess process =
                new HarqProcess(new Dispatch(ID, grant, BITS, List.of(PART), false), 90, List.of("ue1"), true);

        assertComesBack(new Scheduler.State(Map.of("", -0.1, "ue1", 1.0 / 3), List.of(process)));
    }

    @Test
    void aUsersSoftBitsComeBackExactly() throws IOException {
        SoftBuffer soft = new SoftBuffer(Map.of(0, BITS), Map.of(1, new float[] {0.1f, -0f, Float.MIN_VALUE, -3e30f}));

        assertComesBack(new MessageCombiner.State(
                List.of(new MessageCombiner.Soft(ID, soft)), List.of(new MessageCombiner.Held(ID, BITS))));
    }

    @Test
    void theLedgerComesBack() throws IOException {
        BitAccount account = new BitAccount("ue1", 500, 300, 8, 192, new TreeMap<>(Map.of(20L, 100L, 1L << 40, 200L)));

        assertComesBack(new BitLedger.State(List.of(account), List.of(new BitLedger.Sent(PART, BITS))));
    }
}
