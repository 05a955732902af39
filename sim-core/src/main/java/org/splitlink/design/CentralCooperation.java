package org.splitlink.design;

import java.util.Optional;
import org.splitlink.design.precoding.CentralPrecoder;
import org.splitlink.design.precoding.MmsePrecoder;
import org.splitlink.design.precoding.Precoder;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.settings.Rule;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.SiteSize;

/** The limits of {@code scheme.cooperation: central}, and the memory that it takes. */
record CentralCooperation(Precoder precoder) implements Rule {
    @Override
    public Optional<String> conflict(Setup setup) {
        return precoder instanceof CentralPrecoder
                ? Optional.empty()
                : Optional.of(
                        "scheme.cooperation is central, but this precoder works at one site at a time; use mr, zf,"
                                + " rzf, partial-mmse or mmse");
    }

    /** Two maps for each cluster that the site is in, and its part of a chunk of samples, since all sites draw at once. */
    @Override
    public long bytes(SiteSize site) {
        long rows = (4L * site.heard() + site.pilots() + 2L * site.beams()) * site.antennas();
        return (precoder instanceof MmsePrecoder ? site.sampleMaps(2L * site.served()) : 0)
                + (site.sampled() ? rows * 2 * BlockArray.ROW * Float.BYTES : 0);
    }
}
