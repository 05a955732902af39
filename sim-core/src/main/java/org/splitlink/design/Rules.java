package org.splitlink.design;

import java.util.List;
import java.util.Optional;
import org.splitlink.design.estimation.ElementWiseMmseEstimator;
import org.splitlink.design.estimation.Estimator;
import org.splitlink.design.estimation.LeastSquaresEstimator;
import org.splitlink.design.estimation.MmseEstimator;
import org.splitlink.design.estimation.PerfectEstimator;
import org.splitlink.design.power.Allocation;
import org.splitlink.design.power.EqualAllocation;
import org.splitlink.design.power.FairAllocation;
import org.splitlink.design.power.FixedAllocation;
import org.splitlink.design.power.IlaWaterFilling;
import org.splitlink.design.power.SumSeAllocation;
import org.splitlink.design.precoding.MaximumRatioPrecoder;
import org.splitlink.design.precoding.MmsePrecoder;
import org.splitlink.design.precoding.OptimalBilinearPrecoder;
import org.splitlink.design.precoding.Precoder;
import org.splitlink.design.precoding.RzfPrecoder;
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
            .with("perfect", new PerfectEstimator());

    private static final Catalogue<Precoder> PRECODERS = new Catalogue<Precoder>("scheme.precoder")
            .with("mr", new MaximumRatioPrecoder())
            .with("optimal-bilinear", new OptimalBilinearPrecoder())
            .with("rzf", new RzfPrecoder())
            .with("mmse", new MmsePrecoder());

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
                PRECODERS.get(scheme.precoder()),
                ALLOCATIONS.get(scheme.allocation()),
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

    /** Why a setup's settings make no sense together, naming their keys. */
    public static Optional<String> conflict(Setup setup) {
        try {
            Conflicts.refuse(setup, of(setup.scheme()));
            return Optional.empty();
        } catch (UnsupportedSetupException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }
}
