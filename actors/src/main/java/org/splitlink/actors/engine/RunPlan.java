package org.splitlink.actors.engine;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.splitlink.design.Design;
import org.splitlink.math.random.RandomSource;
import org.splitlink.measure.results.RunResult;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Timeline;

/**
 * What the engine's actors know of a run. The radio's actors never see it.
 *
 * @param trueChannel turns the setup that the design assumes into the one that the channel follows
 * @param endBlock no frame starts at or after it
 * @param outcome fails with the cause as soon as any actor fails
 */
record RunPlan(
        Scenario scenario,
        Timeline timeline,
        int lanes,
        Function<Setup, Design> designs,
        UnaryOperator<Setup> trueChannel,
        boolean detail,
        Optional<Tracing> tracing,
        Tap.Transport transport,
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
