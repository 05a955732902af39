package org.splitlink.phy.receiver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.settings.Link;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.modulation.Grant;
import org.splitlink.phy.modulation.StreamEncoder;
import org.splitlink.phy.sic.Canceller;
import org.splitlink.phy.sic.DataAidedCanceller;

/** The receiver of one UE. It knows its samples, its grants and the long-term statistics of its own gains. */
public final class Receiver {
    private static final ThreadLocal<BlockArray> COMMON_SYMBOLS = new ThreadLocal<>();

    private final MeanChannel commonChannel;
    private final MeanChannel cancelledChannel;
    private final MeanChannel uncancelledChannel;
    private final Canceller canceller;
    private final StreamDecoder commonDecoder;
    private final StreamDecoder privateDecoder;
    private final StreamEncoder encoder = new StreamEncoder();
    private @Nullable BlockArray rest;

    private Receiver(Design design, int user) {
        canceller = cancellerOf(design, user);
        commonChannel = MeanChannel.uncancelled(design, user, design.cell().users());
        cancelledChannel = MeanChannel.cancelled(design, user, canceller);
        uncancelledChannel = MeanChannel.uncancelled(design, user, user);
        List<GainEstimator> estimators =
                GainEstimator.inTurn(design.setup().link().receiver());
        commonDecoder = new StreamDecoder(estimators);
        privateDecoder = new StreamDecoder(estimators);
    }

    public static Receiver of(Design design, int user) {
        return new Receiver(design, user);
    }

    /**
     * The scheme's canceller, unless the receiver tracks gains and is better off fitting the common one too. The fit
     * costs one dimension of a block, which a short block or a strong private stream cannot spare.
     */
    public static Canceller cancellerOf(Design design, int user) {
        Canceller fitting = new DataAidedCanceller();
        boolean fits = design.setup().link().receiver() == Link.Receiver.TRACKING
                && MeanChannel.cancelled(design, user, fitting).trackedSinr()
                        > MeanChannel.cancelled(design, user, design.canceller())
                                .trackedSinr();
        return fits ? fitting : design.canceller();
    }

    /** Decodes the common stream, cancels it if its CRC passed, then decodes the private stream. */
    public ReceivedFrame receive(BlockArray samples, @Nullable Assignment common, @Nullable Assignment own) {
        if (common == null) {
            return new ReceivedFrame(null, decodePrivate(samples, uncancelledChannel, own), samples);
        }
        Decoded decoded = commonDecoder.decode(samples, commonChannel, common);
        if (!decoded.passedCrc()) {
            return new ReceivedFrame(decoded, decodePrivate(samples, uncancelledChannel, own), samples);
        }
        BlockArray cancelled = cancel(samples, common.grant(), decoded.payload());
        return new ReceivedFrame(decoded, decodePrivate(cancelled, cancelledChannel, own), cancelled);
    }

    private @Nullable Decoded decodePrivate(BlockArray samples, MeanChannel channel, @Nullable Assignment own) {
        return own == null ? null : privateDecoder.decode(samples, channel, own);
    }

    private BlockArray cancel(BlockArray samples, Grant grant, Bits payload) {
        BlockArray symbols = BlockArray.reuse(COMMON_SYMBOLS.get(), samples.rows(), samples.blocks());
        COMMON_SYMBOLS.set(symbols);
        encoder.encode(grant, payload, symbols);
        rest = BlockArray.reuse(rest, samples.rows(), samples.blocks());
        canceller.cancel(
                samples, symbols, (float) commonChannel.gainReal(), (float) commonChannel.gainImaginary(), rest);
        return rest;
    }
}
