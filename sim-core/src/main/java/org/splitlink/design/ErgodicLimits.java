package org.splitlink.design;

import java.util.Optional;
import org.splitlink.design.bounds.BeamGains;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Rule;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.SiteSize;

/**
 * What the ergodic bound asks of a setup.
 *
 * @param fitted whether an allocation searches on a sample of blocks
 */
record ErgodicLimits(Setup setup, boolean fitted) implements Rule {
    @Override
    public Optional<String> conflict(Setup checked) {
        return checked.link().symbols() == Link.Symbols.CODED
                        && checked.coherence().dataSamples() < 2
                ? Optional.of("scheme.bound is ergodic, but one QAM sample in each block cannot show that block's"
                        + " interference; raise coherence.samples, or set link.symbols to gaussian")
                : Optional.empty();
    }

    /** A search holds two samples while it refines the common weights. The sites count for equal parts of them. */
    @Override
    public long bytes(SiteSize site) {
        return fitted
                ? 2L
                        * BeamGains.blocksFor(setup)
                        * BeamGains.bytesPerBlock(setup)
                        / setup.sites().size()
                : 0;
    }
}
