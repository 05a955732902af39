package org.splitlink.design;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Rule;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.SiteSize;

/**
 * The heap that a design takes.
 *
 * @param bytes what it keeps, and what one thread works with
 * @param threadBytes what each further thread works with
 */
public record DesignMemory(List<SiteSize> sites, long bytes, long threadBytes) {
    /** Matrices that are alive at once while an estimator or a precoder is worked out. */
    private static final int WORKING_MATRICES = 10;

    /** A beam's mean gain and mean power at one user. */
    private static final int MOMENT_BYTES = 3 * Double.BYTES;

    public static DesignMemory of(Setup setup, Rules rules, boolean simulate) {
        StreamLayout layout = setup.layout();
        List<Rule> inUse = rules.inUse(setup);
        boolean sampled = simulate || samples(setup, rules);
        List<SiteSize> sites = new ArrayList<>();
        long users = layout.users();
        long kept = 0;
        long working = 0;
        long blockSamples = 2 * users * layout.size();
        for (int index = 0; index < setup.sites().size(); index++) {
            SiteSize site = SiteSize.of(setup, layout, index, rules.estimatedAt(setup, index), sampled);
            sites.add(site);
            working = Math.max(working, site.matrices(WORKING_MATRICES));
            kept += site.beams() * users * MOMENT_BYTES;
            for (Rule rule : inUse) {
                kept += rule.bytes(site);
            }
            // Channels before and after aging, estimates and a precoder's two work areas.
            blockSamples += (5 * users + site.pilots() + site.beams()) * site.antennas() + users * users;
        }
        long samples = sampled ? GainSampler.BATCH * blockSamples * 2 * Float.BYTES : 0;
        return new DesignMemory(List.copyOf(sites), kept + working, working + samples);
    }

    /** Whether the design itself draws blocks. */
    static boolean samples(Setup setup, Rules rules) {
        return setup.scheme().ergodic()
                || !rules.precoder().hasClosedForm()
                || !setup.hardware().isIdeal()
                || setup.scheme().normalisation() == Scheme.Normalisation.PER_BLOCK;
    }

    /** Further threads start only while the design stays within half the heap, so they make no job too large. */
    int threadsThatFit(int threads, long heapBytes) {
        return (int) Math.min(threads, 1 + Math.max(0, heapBytes / 2 - bytes) / Math.max(1, threadBytes));
    }
}
