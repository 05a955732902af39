package org.splitlink.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.splitlink.channel.ChannelModel;
import org.splitlink.channel.ScatteringLimits;
import org.splitlink.design.estimation.ElementWiseMmseEstimator;
import org.splitlink.design.estimation.Estimator;
import org.splitlink.design.estimation.GaussianErrorEstimator;
import org.splitlink.design.estimation.LeastSquaresEstimator;
import org.splitlink.design.estimation.MmseEstimator;
import org.splitlink.design.estimation.PerfectEstimator;
import org.splitlink.design.power.Allocation;
import org.splitlink.design.power.EqualAllocation;
import org.splitlink.design.power.FairAllocation;
import org.splitlink.design.power.FixedAllocation;
import org.splitlink.design.power.IlaWaterFilling;
import org.splitlink.design.power.SumSeAllocation;
import org.splitlink.design.precoding.CentralPrecoder;
import org.splitlink.design.precoding.JointPrecoder;
import org.splitlink.design.precoding.MaximumRatioPrecoder;
import org.splitlink.design.precoding.MmsePrecoder;
import org.splitlink.design.precoding.OptimalBilinearPrecoder;
import org.splitlink.design.precoding.Precoder;
import org.splitlink.design.precoding.RzfPrecoder;
import org.splitlink.design.precoding.ZeroForcingPrecoder;
import org.splitlink.design.wmmse.WmmsePrecoder;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Grouping;
import org.splitlink.network.Network;
import org.splitlink.network.settings.Rule;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.UnsupportedSetupException;
import org.splitlink.phy.sic.Canceller;
import org.splitlink.phy.sic.DataAidedCanceller;
import org.splitlink.phy.sic.MeanGainCanceller;

/** The four replaceable parts of a scheme. A new one needs one line here to get its name. */
public record Rules(Estimator estimator, Precoder precoder, Allocation allocation, Canceller canceller) {
    private static final Catalogue<Estimator> ESTIMATORS = new Catalogue<Estimator>("scheme.estimator")
            .with("mmse", new MmseEstimator())
            .with("ew-mmse", new ElementWiseMmseEstimator())
            .with("ls", new LeastSquaresEstimator())
            .with("perfect", new PerfectEstimator())
            .with("gaussian-error", new GaussianErrorEstimator());

    private static final Catalogue<Precoder> PRECODERS = new Catalogue<Precoder>("scheme.precoder")
            .with("mr", new MaximumRatioPrecoder())
            .with("optimal-bilinear", new OptimalBilinearPrecoder())
            .with("zf", new ZeroForcingPrecoder())
            .with("rzf", new RzfPrecoder())
            .with("partial-mmse", MmsePrecoder.partial())
            .with("mmse", MmsePrecoder.full())
            .with("wmmse", new WmmsePrecoder());

    private static final Catalogue<Allocation> ALLOCATIONS = new Catalogue<Allocation>("scheme.allocation")
            .with("ila-wf", new IlaWaterFilling())
            .with("equal", new EqualAllocation())
            .with("sum-se", new SumSeAllocation())
            .with("max-min", FairAllocation.maxMin())
            .with("proportional-fair", FairAllocation.proportional())
            .with("fixed", new FixedAllocation());

    private static final Catalogue<Canceller> CANCELLERS = new Catalogue<Canceller>("scheme.sic")
            .with("mean-gain", new MeanGainCanceller())
            .with("data-aided", new DataAidedCanceller());

    /** Looks up the scheme's names. */
    public static Rules of(Scheme scheme) {
        return new Rules(
                ESTIMATORS.get(scheme.estimator()),
                OwnRules.isOwn(scheme.precoder()) ? OwnRules.Unbound.RULE : PRECODERS.get(scheme.precoder()),
                OwnRules.isOwn(scheme.allocation()) ? OwnRules.Unbound.RULE : ALLOCATIONS.get(scheme.allocation()),
                CANCELLERS.get(scheme.sic()));
    }

    public Rules withPrecoder(Precoder other) {
        return new Rules(estimator, other, allocation, canceller);
    }

    public Rules withAllocation(Allocation other) {
        return new Rules(estimator, precoder, other, canceller);
    }

    public static List<String> estimators() {
        return ESTIMATORS.names();
    }

    public static List<String> precoders() {
        return PRECODERS.names();
    }

    public static List<String> allocations() {
        return ALLOCATIONS.names();
    }

    public static List<String> cancellers() {
        return CANCELLERS.names();
    }

    /** Throws {@link UnsupportedSetupException} if a setup's settings make no sense together. */
    public void refuseConflicts(Setup setup) {
        Scheme scheme = setup.scheme();
        if (setup.users().isEmpty()) {
            throw new UnsupportedSetupException("users is empty, but a cell needs at least one user");
        }
        Optional<String> weights = scheme.weightsConflict(setup.users().size());
        if (weights.isPresent()) {
            throw new UnsupportedSetupException(weights.get());
        }
        for (Rule rule : inUse(setup)) {
            Optional<String> conflict = rule.conflict(setup);
            if (conflict.isPresent()) {
                throw new UnsupportedSetupException(conflict.get());
            }
        }
        int cancelled = mostCancelled(setup);
        if (cancelled > 0 && canceller.signalKept(setup.coherence().dataSamples(), cancelled) <= 0) {
            throw new UnsupportedSetupException("scheme.sic is " + scheme.sic() + ", which leaves nothing of a block"
                    + " with so few data samples"
                    + (cancelled > 1 ? " once a user cancels " + cancelled + " streams" : "")
                    + "; raise coherence.samples or lower coherence.pilot_samples");
        }
        if (scheme.momentBlocks() < 2) {
            throw new UnsupportedSetupException(
                    "scheme.moment_blocks is " + scheme.momentBlocks() + ", but must be at least 2");
        }
    }

    /** By the strongest user of the largest NOMA set. */
    private static int mostCancelled(Setup setup) {
        Grouping noma = setup.scheme().noma();
        int largestSet = noma == null
                ? 1
                : noma.sets(setup.network()).values().stream()
                        .mapToInt(Ids::size)
                        .max()
                        .orElse(1);
        return (setup.scheme().rateSplitting() ? setup.layers().size() : 0) + largestSet - 1;
    }

    /** The parts that state their own conflicts and memory. */
    public List<Rule> inUse(Setup setup) {
        List<Rule> rules =
                new ArrayList<>(List.of(new ScatteringLimits(), ChannelModel.ruleOf(setup), estimator, precoder));
        if (setup.precodesCentrally()) {
            rules.add(new CentralCooperation(precoder));
        }
        if (!(precoder instanceof JointPrecoder)) {
            rules.add(allocation);
            if (setup.scheme().rateSplitting()) {
                rules.add(setup.scheme().commonWeights());
            }
        }
        if (setup.scheme().ergodic()) {
            rules.add(new ErgodicLimits(
                    setup, !(allocation instanceof FixedAllocation || precoder instanceof JointPrecoder)));
        }
        return rules;
    }

    /** The users whose channels a site estimates. */
    public Ids estimatedAt(Setup setup, int site) {
        Network network = setup.network();
        Ids served = network.servedBy(site);
        boolean all = (setup.precodesCentrally() && precoder instanceof CentralPrecoder central)
                ? !central.usesOwnEstimatesOnly()
                : precoder.usesAllEstimates();
        if (!all || served.isEmpty()) {
            return served;
        }
        Ids heard = network.heardBy(site);
        return Ids.where(network.users().size(), user -> heard.contains(user) || served.contains(user));
    }
}
