package org.splitlink.design.power;

import java.util.List;
import java.util.Objects;
import org.splitlink.design.bounds.Beam;
import org.splitlink.design.bounds.HardeningRates;
import org.splitlink.design.bounds.RateModel;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** What an allocation may know. Shares are fractions of all sites' budgets together, one for each {@link Beam}. */
public interface PowerProblem {
    Setup setup();

    /** Stands in for the common precoders without rate splitting. */
    CommonBeams silentCommonBeams();

    /** The common precoders that the scheme's weights give when the private streams have these shares. */
    CommonBeams commonBeams(double[] shares);

    /** Whether {@link #commonBeams} depends on the shares, and is cheap enough to call again as they change. */
    boolean canRefineCommonBeams();

    /** How the beams load the sites. */
    Budgets budgets(CommonBeams common);

    /** The streams of one layer divide all the power equally. */
    double[] equalShares(int layer);

    /** The same for the private streams. */
    default double[] equalShares() {
        return equalShares(layers());
    }

    /** The rates that an allocation counts on. Builds them anew, so keep them. */
    default RateModel rates(CommonBeams common) {
        return new HardeningRates(common.model());
    }

    /** What an allocation with this measure is to maximise. */
    default Goal goal(Fairness fairness) {
        Scheme scheme = setup().scheme();
        double cap = Objects.requireNonNullElse(scheme.maxStreamSe(), Double.POSITIVE_INFINITY);
        return new Goal(layout(), fairness, scheme.weights(users()), cap);
    }

    /** The bound with silent common precoders. */
    default SinrModel privateModel() {
        return silentCommonBeams().model();
    }

    default StreamLayout layout() {
        return privateModel().layout();
    }

    default List<Beam> beams() {
        return privateModel().beams();
    }

    default int users() {
        return layout().users();
    }

    /** How many layers of common streams there are. */
    default int layers() {
        return layout().stream(layout().privateStream(0)).layer();
    }
}
