package org.splitlink.design;

import java.util.List;
import java.util.Optional;
import org.splitlink.cancellation.Canceller;
import org.splitlink.cancellation.DataAidedCanceller;
import org.splitlink.cancellation.MeanGainCanceller;
import org.splitlink.estimation.ElementWiseMmseEstimator;
import org.splitlink.estimation.Estimator;
import org.splitlink.estimation.LeastSquaresEstimator;
import org.splitlink.estimation.MmseEstimator;
import org.splitlink.estimation.PerfectEstimator;
import org.splitlink.power.Allocation;
import org.splitlink.power.EqualAllocation;
import org.splitlink.power.FairAllocation;
import org.splitlink.power.FixedAllocation;
import org.splitlink.power.IlaWaterFilling;
import org.splitlink.power.SumSeAllocation;
import org.splitlink.precoding.MaximumRatioPrecoder;
import org.splitlink.precoding.MmsePrecoder;
import org.splitlink.precoding.OptimalBilinearPrecoder;
import org.splitlink.precoding.Precoder;
import org.splitlink.precoding.RzfPrecoder;
import org.splitlink.settings.Scheme;
import org.splitlink.settings.Setup;
import org.splitlink.settings.UnsupportedSetupException;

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
