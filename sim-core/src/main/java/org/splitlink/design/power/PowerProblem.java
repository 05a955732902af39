package org.splitlink.design.power;

import java.util.Arrays;
import java.util.List;
import org.splitlink.design.bounds.Beam;
import org.splitlink.design.bounds.HardeningBound;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Setup;

/** What an allocation may know. Shares are fractions of all sites' budgets together, one for each {@link Beam}. */
public interface PowerProblem {
    Setup setup();

    /** The bound with silent common precoders. */
    SinrModel privateModel();

    /** The common precoders that the scheme's weights give when the private streams have these shares. */
    CommonBeams commonBeams(double[] shares);

    /** Whether {@link #commonBeams} depends on the shares, and is cheap enough to call again as they change. */
    boolean canRefineCommonBeams();

    default HardeningBound privateBound() {
        return HardeningBound.of(
                privateModel().moments().subList(0, users()), privateModel().totalPower());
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

    /** The most that the shares of a site's beams may add up to. */
    default double budget(int site) {
        return setup().budgetMw(site) / privateModel().totalPower();
    }

    /** Each site gives all its power to its private streams, in equal parts. */
    default double[] equalShares() {
        double[] each = new double[setup().sites().size()];
        Arrays.setAll(
                each, site -> budget(site) / setup().network().servedBy(site).size());
        double[] shares = new double[beams().size()];
        for (int b = 0; b < shares.length; b++) {
            Beam beam = beams().get(b);
            shares[b] = layout().isPrivate(beam.stream()) ? each[beam.site()] : 0;
        }
        return shares;
    }
}
