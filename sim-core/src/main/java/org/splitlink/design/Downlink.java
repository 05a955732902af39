package org.splitlink.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.algebra.RealArrays;
import org.splitlink.bounds.HardeningBound;
import org.splitlink.cancellation.Canceller;
import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.Decibels;
import org.splitlink.estimation.Estimation;
import org.splitlink.power.CommonBeam;
import org.splitlink.power.PowerProblem;
import org.splitlink.precoding.Beams;
import org.splitlink.precoding.CommonDirection;
import org.splitlink.precoding.MaxMinWeights;
import org.splitlink.precoding.Sampling;
import org.splitlink.settings.Scheme;
import org.splitlink.settings.Setup;

/** A setup with its private precoders in place, waiting for powers and a common precoder. */
final class Downlink implements PowerProblem {
    private final Setup setup;
    private final Estimation estimation;
    private final Beams privates;
    private final Canceller canceller;
    private final Sampling sampling;
    private final double totalPower;
    private final HardeningBound privateBound;
    private @Nullable MaxMinWeights maxMinWeights;

    Downlink(Setup setup, Estimation estimation, Beams privates, Canceller canceller, Sampling sampling) {
        this.setup = setup;
        this.estimation = estimation;
        this.privates = privates;
        this.canceller = canceller;
        this.sampling = sampling;
        this.totalPower = Decibels.toLinear(setup.power().downlinkDbm());
        this.privateBound = HardeningBound.of(privates.moments(), totalPower);
    }

    @Override
    public Setup setup() {
        return setup;
    }

    @Override
    public HardeningBound privateBound() {
        return privateBound;
    }

    @Override
    public CommonBeam commonBeam(double[] shares) {
        double[] weights = weights(shares);
        double largest = Math.max(-RealArrays.min(weights), weights[RealArrays.indexOfMax(weights)]);
        for (int k = 0; k < weights.length && largest > 0; k++) {
            weights[k] /= largest;
        }
        return commonBeam(weights, setup.scheme().normalisation());
    }

    @Override
    public boolean canRefineCommonBeam() {
        return setup.scheme().commonWeights() instanceof Scheme.MaxMinWeights
                && setup.scheme().normalisation() == Scheme.Normalisation.AVERAGE;
    }

    /** Stands in for the common precoder without rate splitting. */
    CommonBeam silentCommonBeam() {
        return commonBeam(new double[users()], Scheme.Normalisation.AVERAGE);
    }

    private CommonBeam commonBeam(double[] weights, Scheme.Normalisation normalisation) {
        Beams beam = new Beams(estimation, new CommonDirection(estimation, weights), 1, normalisation, sampling);
        return new CommonBeam(RealArrays.toList(weights), beam, withCommon(privateBound, beam.moments()));
    }

    private double[] weights(double[] shares) {
        Scheme.CommonWeights rule = setup.scheme().commonWeights();
        if (rule instanceof Scheme.ListedWeights listed) {
            return RealArrays.of(listed.weights());
        }
        if (rule instanceof Scheme.EqualWeights) {
            return RealArrays.filled(users(), 1);
        }
        if (maxMinWeights == null) {
            maxMinWeights = new MaxMinWeights(estimation);
        }
        double[] interference = new double[users()];
        for (int k = 0; k < interference.length; k++) {
            interference[k] = privateBound.privatePower(k, shares);
        }
        return maxMinWeights.weights(interference);
    }

    /** The bound from one jackknife replicate of the sampled moments. */
    HardeningBound replicate(int index, Beams common) {
        return withCommon(HardeningBound.of(privates.replicate(index), totalPower), common.replicate(index));
    }

    private HardeningBound withCommon(HardeningBound bound, List<BeamMoments> common) {
        return bound.withCommon(
                common.get(0), totalPower, canceller, setup.coherence().dataSamples());
    }

    Estimation estimation() {
        return estimation;
    }

    Beams privates() {
        return privates;
    }

    Canceller canceller() {
        return canceller;
    }

    double totalPower() {
        return totalPower;
    }
}
