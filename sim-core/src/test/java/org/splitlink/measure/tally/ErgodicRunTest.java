package org.splitlink.measure.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

class ErgodicRunTest {
    /** One antenna at 10 dB has the rate e^(1/10)·E₁(1/10) nats. */
    @ParameterizedTest
    @CsvSource({"200, 500", "2, 500"})
    void intervalsHoldTheExactRateOfOneAntenna(int samples, int blocks) {
        int seeds = Boolean.getBoolean("splitlink.long") ? 2000 : 200;
        Scheme scheme = Edits.with(
                Setups.scheme("perfect", "mr", "equal", "mean-gain"),
                "bound",
                Scheme.Bound.ERGODIC,
                "normalisation",
                Scheme.Normalisation.PER_BLOCK,
                "rateSplitting",
                false);
        Setup setup = Edits.with(
                Setups.of(1, 20, List.of(Setups.user("ue1", 0, -104, 0.0)), scheme),
                "coherence",
                Setups.coherence(samples, 1));
        double nats = Math.exp(0.1)
                * new SimpsonIntegrator().integrate(1 << 20, x -> Math.exp(-Math.exp(x)), Math.log(0.1), 4);
        double exact = setup.coherence().spectralEfficiency(Math.expm1(nats));
        GaussianFrames frames = new GaussianFrames(new Scenario(1, blocks, setup, List.of()));

        int held = 0;
        for (int seed = 0; seed < seeds; seed++) {
            StreamResult stream = frames.run(seed).total().streams().get(0);
            held += stream.receptions().get(0).measured().seCi95().contains(exact) ? 1 : 0;
        }

        System.out.printf(Locale.ROOT, "%d samples: %d of %d intervals hold %.4f%n", samples, held, seeds, exact);
        double allowed = 0.02 * Math.sqrt(2000.0 / seeds);
        assertThat((double) held / seeds).isCloseTo(0.95, within(allowed));
    }
}
