package org.splitlink.store.format1;

import java.io.DataInput;
import java.io.IOException;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splitlink.mac.Dispatch;
import org.splitlink.mac.HarqProcess;
import org.splitlink.mac.MessageCombiner;
import org.splitlink.mac.Part;
import org.splitlink.mac.Scheduler;
import org.splitlink.mac.TransportBlockId;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.measure.tally.BitLedger;
import org.splitlink.phy.coding.BaseGraph;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.coding.SoftBuffer;
import org.splitlink.phy.modulation.Grant;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.phy.modulation.Modulation;

/** The link layer's state in a checkpoint of format 1. Its streams have today's keys. */
final class Format1Link {
    private Format1Link() {}

    /** An open-loop run stored no bytes. */
    static Scheduler.@Nullable State scheduler(byte[] stored) {
        return stored.length == 0
                ? null
                : Format1Fields.unpack(
                        stored,
                        in -> new Scheduler.State(
                                Format1Fields.readMap(in, DataInput::readDouble),
                                Format1Fields.readList(in, Format1Link::process)));
    }

    static MessageCombiner.State combiner(byte[] stored) {
        return Format1Fields.unpack(
                stored,
                in -> new MessageCombiner.State(
                        Format1Fields.readList(in, from -> new MessageCombiner.Soft(id(from), softBuffer(from))),
                        Format1Fields.readList(in, from -> new MessageCombiner.Held(id(from), bits(from)))));
    }

    static BitLedger.State ledger(DataInput in) throws IOException {
        return new BitLedger.State(
                Format1Fields.readList(in, Format1Link::account),
                Format1Fields.readList(in, from -> new BitLedger.Sent(part(from), bits(from))));
    }

    private static BitAccount account(DataInput in) throws IOException {
        String user = in.readUTF();
        long offered = in.readLong();
        long delivered = in.readLong();
        long dropped = in.readLong();
        SortedMap<Long, Long> bitsByDelay = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            bitsByDelay.put(in.readLong(), in.readLong());
        }
        return new BitAccount(user, offered, delivered, dropped, offered - delivered - dropped, bitsByDelay);
    }

    private static HarqProcess process(DataInput in) throws IOException {
        Dispatch dispatch = new Dispatch(
                id(in),
                new Grant(mcs(in), in.readInt(), in.readInt()),
                bits(in),
                Format1Fields.readList(in, Format1Link::part),
                in.readBoolean());
        return new HarqProcess(
                dispatch, in.readLong(), Format1Fields.readList(in, DataInput::readUTF), in.readBoolean());
    }

    private static TransportBlockId id(DataInput in) throws IOException {
        return new TransportBlockId(in.readUTF(), in.readLong());
    }

    private static Part part(DataInput in) throws IOException {
        return new Part(id(in), in.readUTF(), in.readInt(), in.readInt());
    }

    private static Mcs mcs(DataInput in) throws IOException {
        Modulation modulation =
                Modulation.withBits(in.readByte()).orElseThrow(() -> new IOException("unknown modulation"));
        return new Mcs(modulation, in.readInt(), in.readBoolean() ? BaseGraph.ONE : BaseGraph.TWO);
    }

    private static Bits bits(DataInput in) throws IOException {
        int length = in.readInt();
        if (length < 0) {
            throw new IOException("a bit string cannot have " + length + " bits");
        }
        long[] words = new long[(length + Long.SIZE - 1) / Long.SIZE];
        for (int word = 0; word < words.length; word++) {
            words[word] = in.readLong();
        }
        return new Bits(words, length);
    }

    private static SoftBuffer softBuffer(DataInput in) throws IOException {
        SoftBuffer soft = new SoftBuffer();
        for (int left = in.readInt(); left > 0; left--) {
            soft.decoded().put(in.readInt(), bits(in));
        }
        for (int left = in.readInt(); left > 0; left--) {
            int codeBlock = in.readInt();
            float[] llrs = new float[in.readChar()];
            for (int i = 0; i < llrs.length; i++) {
                llrs[i] = in.readFloat();
            }
            soft.llrs().put(codeBlock, llrs);
        }
        return soft;
    }
}
