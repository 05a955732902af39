package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.measure.results.SpanResult;

class ReceiverExamplesTest {
    private static final boolean LONG = Boolean.getBoolean("splitlink.long");

    private static SpanResult.Sum run(String example) {
        ScenarioSource source = ScenarioSource.read(Scenarios.EXAMPLES.resolve(example + ".yaml"));
        if (!LONG) {
            source = source.withSetting("blocks=2000").withSetting("scheme.moment_blocks=1000");
        }
        return Simulation.of(source.load().scenario()).run().total().sum();
    }

    @Test
    void knownGainsDeliverMostOfTheErgodicBoundAndPilotsMostOfThat() {
        SpanResult.Sum known = run("known-gain");
        SpanResult.Sum pilots = run("downlink-pilots");

        assertThat(known.deliveredSe()).isBetween(0.75 * known.boundSe(), known.boundSe());
        assertThat(pilots.deliveredSe()).isBetween(Math.max(13, 0.9 * known.deliveredSe()), known.deliveredSe());
    }
}
