package org.splitlink.design.wmmse;

import java.util.Optional;
import java.util.function.Supplier;
import org.splitlink.design.precoding.JointPrecoder;
import org.splitlink.design.precoding.JointProblem;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.SiteSize;

/** In each block, the precoders and powers with the highest weighted sum of the users' rates, given the estimates. */
public final class WmmsePrecoder implements JointPrecoder {

    @Override
    public Supplier<Chooser> prepare(JointProblem problem) {
        Setup setup = problem.setup();
        Double capSe = setup.scheme().maxStreamSe();
        Coherence coherence = setup.coherence();
        double cap = capSe == null
                ? Double.POSITIVE_INFINITY
                : capSe * StrictMath.log(2) * coherence.samples() / coherence.dataSamples();
        RateGoal goal = RateGoal.of(
                problem.layout(), setup.scheme().weights(setup.users().size()), cap);
        Coordinates coordinates = new Coordinates(problem);
        return () -> new WmmseChooser(problem, goal, coordinates);
    }

    @Override
    public Optional<String> conflict(Setup setup) {
        Optional<String> sites = JointPrecoder.super.conflict(setup);
        return sites.isPresent() || setup.scheme().ergodic()
                ? sites
                : Optional.of("scheme.precoder is wmmse, which maximises the rates of users who know their gains, but"
                        + " scheme.bound is hardening; set it to ergodic");
    }

    /** While they are prepared: each error covariance, and its whitened form three times over. */
    @Override
    public long bytes(SiteSize site) {
        return site.matrices(4L * (site.served() + 1));
    }
}
