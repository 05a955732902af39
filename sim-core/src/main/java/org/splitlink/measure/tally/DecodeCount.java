package org.splitlink.measure.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.storage.Stored;

/** Counts the transport blocks of one stream at one user. */
final class DecodeCount {
    private @Nullable String modulation;
    private long payloadBits;
    private long codedBits;
    private long transportBlocks;
    private long blockErrors;
    private long retransmissions;

    void add(FrameRecord.Decode decode, Frame frame) {
        Mcs mcs = decode.grant().mcs();
        modulation = mcs.modulation().label();
        if (decode.grant().attempt() > 0) {
            retransmissions++;
            return;
        }
        payloadBits += mcs.payloadBits();
        codedBits += (long) frame.blocks()
                * frame.setup().coherence().dataSamples()
                * mcs.modulation().bitsPerSymbol();
        transportBlocks++;
        blockErrors += decode.intact() ? 0 : 1;
    }

    void add(DecodeCount later) {
        modulation = later.modulation == null ? modulation : later.modulation;
        payloadBits += later.payloadBits;
        codedBits += later.codedBits;
        transportBlocks += later.transportBlocks;
        blockErrors += later.blockErrors;
        retransmissions += later.retransmissions;
    }

    StreamResult.Decoding result() {
        return new StreamResult.Decoding(
                modulation,
                codedBits == 0 ? 0 : (double) payloadBits / codedBits,
                transportBlocks,
                blockErrors,
                retransmissions);
    }

    void write(DataOutput out) throws IOException {
        Stored.writeOptional(modulation, out, Stored::writeText);
        for (long count : new long[] {payloadBits, codedBits, transportBlocks, blockErrors, retransmissions}) {
            out.writeLong(count);
        }
    }

    static DecodeCount read(DataInput in) throws IOException {
        DecodeCount count = new DecodeCount();
        count.modulation = Stored.readOptional(in, DataInput::readUTF);
        count.payloadBits = in.readLong();
        count.codedBits = in.readLong();
        count.transportBlocks = in.readLong();
        count.blockErrors = in.readLong();
        count.retransmissions = in.readLong();
        return count;
    }
}
