package org.splitlink.network.settings;

import java.util.List;
import java.util.stream.Stream;

/**
 * Everything that decides a run's result.
 *
 * @param setup what holds from block 0
 * @param timeline later setups, by strictly increasing block
 */
public record Scenario(long seed, long blocks, Setup setup, List<Change> timeline) {
    public Scenario {
        timeline = List.copyOf(timeline);
    }

    /**
     * The setup that takes effect at the start of a block, with all earlier changes applied.
     *
     * @param events what happens, in words: "ue2 leaves"
     */
    public record Change(long block, List<String> events, Setup setup) {}

    /** The first setup and then each change's, also those past the run's end. */
    public Stream<Setup> setups() {
        return Stream.concat(Stream.of(setup), timeline.stream().map(Change::setup));
    }

    public Scenario withBlocks(long newBlocks) {
        return new Scenario(seed, newBlocks, setup, timeline);
    }
}
