package org.splitlink.design.precoding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.math.signal.LinearMap;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.SiteSize;

/**
 * The columns of (ĤĤᴴ + Z)⁻¹·Ĥ with Z = Σ Cov(h_i − ĥ_i) + I/p.
 *
 * <p>With Z = L·Lᴴ and F = L⁻¹·Ĥ that is L⁻ᴴ·F·(FᴴF + I)⁻¹, so a block needs a K×K inverse and no M×M one. For small sites
 * of a network, see {@link SmallArrayInverse}.
 */
public record MmsePrecoder(boolean allUsers, boolean severalSites) implements CentralPrecoder {
    /** Ĥ and the sum are over all users that the site hears. */
    public static MmsePrecoder full() {
        return new MmsePrecoder(true, false);
    }

    /** They are over the users that it serves. */
    public static MmsePrecoder partial() {
        return new MmsePrecoder(false, false);
    }

    @Override
    public Precoder in(Setup setup) {
        return new MmsePrecoder(allUsers, setup.sites().size() > 1);
    }

    @Override
    public Directions directions(Estimation estimation, Ids served, double powerPerUser) {
        Ids heard = estimation.users();
        int users = heard.size();
        int antennas = estimation.site().antennas();
        Matrix errors = estimation.errorCovarianceSum();
        if (severalSites && SmallArrayInverse.suits(estimation, heard, errors, powerPerUser)) {
            return new SmallArrayInverse(estimation, heard, served, errors, powerPerUser);
        }
        Whitening whitening = Whitening.of(errors, powerPerUser);
        LinearMap whiten = whitening.whiten();
        LinearMap restore = whitening.restore();
        UnitEstimates unit = new UnitEstimates(estimation, heard);
        double[] snrs = UnitEstimates.powers(estimation, heard, whitening.gain());
        return () -> new Beamformer() {
            private final RegularisedInverse inverse = new RegularisedInverse(antennas, snrs);
            private @Nullable BlockArray scratch;
            private @Nullable BlockArray whitened;

            @Override
            public void form(BlockArray observations, BlockArray estimates, BlockArray beams) {
                scratch = BlockArray.reuse(scratch, users * antennas, estimates.blocks());
                whitened = BlockArray.reuse(whitened, users * antennas, estimates.blocks());
                unit.form(observations, estimates, scratch);
                for (int k = 0; k < users; k++) {
                    Kernels.multiply(whiten, scratch.part(k, antennas), whitened.part(k, antennas));
                }
                inverse.apply(whitened, scratch);
                for (int i = 0; i < served.size(); i++) {
                    Kernels.multiply(
                            restore, scratch.part(heard.indexOf(served.get(i)), antennas), beams.part(i, antennas));
                }
            }
        };
    }

    @Override
    public StackedDirections stacked(Setup setup, List<Estimation> sites) {
        return new StackedInverse(setup, sites, StackedInverse.Loading.ERRORS_AND_NOISE, allUsers);
    }

    @Override
    public boolean usesAllEstimates() {
        return allUsers;
    }

    /** L⁻¹ and L⁻ᴴ. */
    @Override
    public long bytes(SiteSize site) {
        return site.sampleMaps(2);
    }
}
