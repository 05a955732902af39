package org.splitlink.actors;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.results.RunResult;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Timeline;

/**
 * What every actor of one run is given.
 *
 * @param trueChannel turns the setup that the design assumes into the one that the channel follows
 * @param endBlock no frame starts at or after it
 * @param outcome fails with the cause as soon as any actor fails
 */
record Run(
        Scenario scenario,
        Timeline timeline,
        int lanes,
        Function<Setup, Design> designs,
        UnaryOperator<Setup> trueChannel,
        boolean detail,
        @Nullable Recording recording,
        long startBlock,
        long endBlock,
        Snapshot.LinkState linkState,
        CompletableFuture<RunResult> outcome) {

    RandomSource random() {
        return RandomSource.of(scenario.seed());
    }

    Link link() {
        return scenario.setup().link();
    }

    boolean coded() {
        return link().symbols() == Link.Symbols.CODED;
    }
}
