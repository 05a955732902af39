package org.splitlink.design;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.design.bounds.SinrRow;
import org.splitlink.design.bounds.SinrTerms;
import org.splitlink.design.bounds.UserGains;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.settings.Link;
import org.splitlink.phy.receiver.GainEstimator;
import org.splitlink.phy.receiver.GainLearner;
import org.splitlink.phy.receiver.MeanChannel;
import org.splitlink.phy.receiver.Receiver;
import org.splitlink.phy.sic.Canceller;
import org.splitlink.phy.sic.DataAidedCanceller;

/** The numbers and stages that one user's receiver is built from. Immutable. */
public record ReceiverDesign(Design design, int user, Canceller canceller) implements Receiver.Knowledge {

    /**
     * With the scheme's canceller, unless the receiver tracks gains and its private stream is better off if it fits the
     * others' gains too. A fit costs one dimension of a block, which a short block or a strong stream cannot spare.
     */
    public static ReceiverDesign of(Design design, int user) {
        ReceiverDesign plain = new ReceiverDesign(design, user, design.canceller());
        if (plain.kind() != Link.Receiver.TRACKING) {
            return plain;
        }
        ReceiverDesign fitting = new ReceiverDesign(design, user, new DataAidedCanceller());
        int own = design.layout().privateStream(user);
        Ids cancelled = design.row(design.layout().reception(user, own)).cancelled();
        double fitted = fitting.channel(own, cancelled).trackedSinr();
        return fitted > plain.channel(own, cancelled).trackedSinr() ? fitting : plain;
    }

    public Link.Receiver kind() {
        return design.setup().link().receiver();
    }

    public Receiver newReceiver() {
        return new Receiver(design.layout().decodingOrder(user), this, canceller, GainEstimator.inTurn(kind()));
    }

    /** A user who learns each block's gains needs no canceller. What their errors leave is counted block by block. */
    public SinrRow row(int stream, Ids cancelled) {
        return learnsGains()
                ? new SinrRow(stream, cancelled, 1, 0)
                : SinrRow.of(stream, cancelled, canceller, design.coherence().dataSamples());
    }

    @Override
    public boolean learnsGains() {
        return kind().learnsGains();
    }

    @Override
    public GainLearner learner() {
        UserGains gains = design.gains(user);
        double[] ofAntennas = design.antennaDistortions(user);
        double perStreamPower = design.setup().hardware().perStreamPower();
        List<GainLearner.Sounding> soundings = new ArrayList<>();
        for (int stream : design.powered().toArray()) {
            double boost = DownlinkPilots.boost(design, stream);
            double distortion = ofAntennas[stream] + perStreamPower * gains.power(stream);
            soundings.add(
                    kind() == Link.Receiver.KNOWN_GAIN
                            ? GainLearner.Sounding.EXACT
                            : GainLearner.Sounding.ofPilot(
                                    gains.meanReal()[stream],
                                    gains.meanImaginary()[stream],
                                    gains.variance()[stream],
                                    boost,
                                    1 + boost * distortion));
        }
        Ids decoded = design.layout().decodingOrder(user).filter(design.powered()::contains);
        return new GainLearner(
                design.powered(),
                decoded,
                soundings,
                RealArrays.sum(ofAntennas),
                perStreamPower,
                design.coherence().dataSamples());
    }

    /** The fits keep κ of the stream's gain and of all other power, and turn what they take from it into noise. */
    @Override
    public MeanChannel channel(int stream, Ids cancelled) {
        UserGains gains = design.gains(user);
        SinrTerms terms = row(stream, cancelled).terms(gains);
        double kept = terms.kept();
        double lost = (1 - kept) * (terms.signal() + terms.selfInterference());
        return new MeanChannel(
                kept * gains.meanReal()[stream],
                kept * gains.meanImaginary()[stream],
                kept * kept * terms.selfInterference(),
                Math.max(Float.MIN_NORMAL, kept * (terms.interferenceAndNoise() + lost)));
    }
}
