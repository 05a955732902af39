package org.splitlink.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Decibels;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.math.signal.LinearMap;
import org.splitlink.network.User;
import org.splitlink.network.settings.Setup;

/**
 * What a site learns of each user's channel without pilots: y = h + √(v/(1 − v))·R^{1/2}·z, for a white z. Shrinking y
 * by 1 − v toward its mean leaves an error of covariance v·R. At v = 1 the report is z alone.
 */
final class ChannelReports {
    private final RandomSource errors;
    private @Nullable BlockArray white;

    ChannelReports(RandomSource source) {
        errors = source.child("csit-error");
    }

    /** Each user's v at a site, or none if the site listens to pilots. */
    static List<Double> errorVariances(Setup setup, int site) {
        if (setup.usesPilots()) {
            return List.of();
        }
        Double exponent = setup.scheme().errorExponent();
        List<Double> variances = new ArrayList<>();
        for (User user : setup.users()) {
            double snrDb = setup.budgetDbm(site)
                    + user.links().get(site).gainDb()
                    - setup.power().noiseDbm();
            variances.add(
                    exponent == null
                            ? Objects.requireNonNullElse(setup.scheme().errorVariance(), 0.0)
                            : Decibels.toLinear(-exponent * Math.max(0, snrDb)));
        }
        return List.copyOf(variances);
    }

    /** Fills M rows for each user. */
    void report(SiteStatistics site, long firstBlock, BlockArray channels, BlockArray reports) {
        int antennas = site.antennas();
        white = BlockArray.reuse(white, antennas, channels.blocks());
        for (int k = 0; k < site.users(); k++) {
            double variance = site.errorVariance(k);
            BlockArray report = reports.part(k, antennas);
            if (variance == 1) {
                Kernels.gaussian(site.ofLink(errors, k), firstBlock, 1, report);
                continue;
            }
            LinearMap root = site.link(k).root();
            if (variance == 0 || root.columns() == 0) {
                report.copyFrom(channels.part(k, antennas));
            } else {
                BlockArray modes = white.slice(0, root.columns());
                Kernels.gaussian(
                        site.ofLink(errors, k), firstBlock, (float) Math.sqrt(variance / (1 - variance)), modes);
                Kernels.multiply(root, modes, report);
                Kernels.addScaled(1, channels.part(k, antennas), report);
            }
            if (variance > 0 && site.rays().random().contains(k)) {
                // Such a ray is part of R, and so one more column of its root.
                BlockArray mode = white.slice(0, 1);
                Kernels.gaussian(site.ofLink(errors.child("ray"), k), firstBlock, 1, mode);
                site.rays().get(k).addTo(report, Math.sqrt(variance / (1 - variance)), mode);
            }
        }
    }
}
