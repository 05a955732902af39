package org.splitlink.measure.tally;

import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.modulation.Mcs;

/**
 * The transport blocks of one reception.
 *
 * @param modulation of the latest
 * @param payloadBits of first transmissions, like the three counts that follow
 */
public record DecodeCount(
        @Nullable String modulation,
        long payloadBits,
        long codedBits,
        long transportBlocks,
        long blockErrors,
        long retransmissions) {
    static final DecodeCount NONE = new DecodeCount(null, 0, 0, 0, 0, 0);

    static DecodeCount of(FrameRecord.Decode decode, Frame frame, Coherence coherence) {
        Mcs mcs = decode.grant().mcs();
        String modulation = mcs.modulation().label();
        if (decode.grant().attempt() > 0) {
            return new DecodeCount(modulation, 0, 0, 0, 0, 1);
        }
        long symbols = (long) frame.blocks() * coherence.dataSamples();
        return new DecodeCount(
                modulation,
                mcs.payloadBits(),
                symbols * mcs.modulation().bitsPerSymbol(),
                1,
                decode.intact() ? 0 : 1,
                0);
    }

    DecodeCount plus(DecodeCount later) {
        return new DecodeCount(
                later.modulation == null ? modulation : later.modulation,
                payloadBits + later.payloadBits,
                codedBits + later.codedBits,
                transportBlocks + later.transportBlocks,
                blockErrors + later.blockErrors,
                retransmissions + later.retransmissions);
    }

    ReceptionResult.Decoding result() {
        double codeRate = codedBits == 0 ? 0 : (double) payloadBits / codedBits;
        return new ReceptionResult.Decoding(modulation, codeRate, transportBlocks, blockErrors, retransmissions);
    }
}
