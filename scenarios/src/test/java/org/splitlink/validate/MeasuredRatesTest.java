package org.splitlink.validate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.measure.results.UserResult;
import org.splitlink.measure.statistics.SinrMeter;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Scenario;

/** What the samples show, against figures that were found independently. */
class MeasuredRatesTest {
    static Stream<Arguments> paperCases() throws IOException {
        return Validated.reference("bounds.json")
                .valueStream()
                .limit(7)
                .flatMap(each -> Stream.of("gaussian", "coded")
                        .map(symbols -> Arguments.of(Named.of(each.get("name").asText(), each), symbols)));
    }

    @ParameterizedTest
    @MethodSource("paperCases")
    void areWithinFourStandardErrorsOfTheBounds(JsonNode reference, String symbols) {
        Scenario scenario = scenario(reference, "link.symbols=" + symbols, "blocks=" + (Validated.LONG ? 10_000 : 500));
        int users = scenario.setup().users().size();
        List<SinrMeter> meters =
                Stream.generate(SinrMeter::new).limit(2L * users).toList();
        List<UserResult> results = Simulation.of(scenario)
                .observer((epoch, design, frame) -> {
                    for (int k = 0; k < users; k++) {
                        meters.get(k).add(frame.of(design.layout().firstCommonReception(k)));
                        meters.get(users + k).add(frame.of(design.layout().privateReception(k)));
                    }
                    return true;
                })
                .run()
                .total()
                .users();

        Coherence coherence = scenario.setup().coherence();
        double largest = 0;
        for (int i = 0; i < meters.size(); i++) {
            UserResult user = results.get(i % users);
            double measured = (i < users ? user.commonStream() : user.privateStream())
                    .measured()
                    .se();
            JsonNode sinrs = reference.get("expected").get(i < users ? "common_sinr" : "private_sinr");
            double bound = coherence.spectralEfficiency(sinrs.get(i % users).asDouble());
            largest =
                    Math.max(largest, Math.abs(measured - bound) / meters.get(i).seStandardError(coherence));
        }
        if (Validated.LONG) {
            System.out.println(reference.get("name").asText() + ", " + symbols + ": " + largest + " standard errors");
        }
        assertThat(largest).isLessThan(4);
    }

    private static Scenario scenario(JsonNode reference, String... settings) {
        ScenarioSource source = ScenarioSource.parse(reference.get("scenario").toString(), Path.of(""));
        for (String setting : settings) {
            source = source.withSetting(setting);
        }
        return source.load().scenario();
    }
}
