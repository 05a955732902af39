package org.splitlink.channel;

import java.util.List;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.Pilot;

/** Carries the users' pilots to a site, which correlates what it hears with each sequence that it has handed out. */
public final class PilotChannel {
    private final RandomSource noise;
    private final ChannelReports reports;

    private final PilotDistortion distortion;

    public PilotChannel(RandomSource source) {
        noise = source.child("pilot-noise");
        reports = new ChannelReports(source);
        distortion = new PilotDistortion(source);
    }

    /**
     * Fills M rows for each of the site's pilots with y = Σ √(p_i/p)·h_i + n/√(τ_p·p). The sum is over the users who
     * really send that pilot, and p is the scenario's pilot power. Flawed hardware adds its distortion.
     *
     * @param sent by user
     */
    public void observe(
            SiteStatistics site, long firstBlock, List<Pilot> sent, BlockArray channels, BlockArray observations) {
        if (site.hasReports()) {
            reports.report(site, firstBlock, channels, observations);
            return;
        }
        int antennas = site.antennas();
        for (int pilot = 0; pilot < site.pilots(); pilot++) {
            Kernels.gaussian(
                    site.ofPilot(noise, pilot),
                    firstBlock,
                    (float) Math.sqrt(site.pilotNoise(pilot)),
                    observations.part(pilot, antennas));
        }
        distortion.add(site, firstBlock, sent, channels, observations);
        for (int k = 0; k < sent.size(); k++) {
            int pilot = site.indexOfPilot(sent.get(k).number());
            if (pilot >= 0) {
                Kernels.addScaled(
                        (float) site.pilotAmplitude(sent.get(k)),
                        channels.part(k, antennas),
                        observations.part(pilot, antennas));
            }
        }
    }
}
