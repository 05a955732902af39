package org.splitlink.design;

import java.util.List;
import org.splitlink.design.bounds.SinrRow;
import org.splitlink.design.bounds.SinrTerms;
import org.splitlink.design.bounds.UserGains;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.settings.Link;
import org.splitlink.phy.receiver.GainEstimator;
import org.splitlink.phy.receiver.MeanChannel;
import org.splitlink.phy.receiver.Receiver;
import org.splitlink.phy.sic.Canceller;
import org.splitlink.phy.sic.DataAidedCanceller;

/** The numbers and stages that one user's receiver is built from. Immutable. */
public record ReceiverDesign(Ids order, UserGains gains, Canceller canceller, Link.Receiver kind, int dataSamples)
        implements Receiver.Knowledge {

    /**
     * With the scheme's canceller, unless the receiver tracks gains and its private stream is better off if it fits the
     * others' gains too. A fit costs one dimension of a block, which a short block or a strong stream cannot spare.
     */
    public static ReceiverDesign of(Design design, int user) {
        ReceiverDesign plain = of(design, user, design.canceller());
        if (plain.kind != Link.Receiver.TRACKING) {
            return plain;
        }
        ReceiverDesign fitting = of(design, user, new DataAidedCanceller());
        int own = design.layout().privateStream(user);
        Ids cancelled = design.row(design.layout().reception(user, own)).cancelled();
        double fitted = fitting.channel(own, cancelled).trackedSinr();
        return fitted > plain.channel(own, cancelled).trackedSinr() ? fitting : plain;
    }

    private static ReceiverDesign of(Design design, int user, Canceller canceller) {
        return new ReceiverDesign(
                design.layout().decodingOrder(user),
                design.gains(user),
                canceller,
                design.setup().link().receiver(),
                design.setup().coherence().dataSamples());
    }

    public Receiver newReceiver() {
        List<GainEstimator> estimators = GainEstimator.inTurn(kind);
        return new Receiver(order, this, canceller, stream -> estimators);
    }

    /** The fits keep κ of the stream's gain and of all other power, and turn what they take from it into noise. */
    @Override
    public MeanChannel channel(int stream, Ids cancelled) {
        SinrTerms terms = SinrRow.of(stream, cancelled, canceller, dataSamples).terms(gains);
        double kept = terms.kept();
        double lost = (1 - kept) * (terms.signal() + terms.selfInterference());
        return new MeanChannel(
                kept * gains.meanReal()[stream],
                kept * gains.meanImaginary()[stream],
                kept * kept * terms.selfInterference(),
                Math.max(Float.MIN_NORMAL, kept * (terms.interferenceAndNoise() + lost)));
    }
}
