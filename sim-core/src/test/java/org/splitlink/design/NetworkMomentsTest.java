package org.splitlink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.channel.Gains;
import org.splitlink.design.bounds.UserGains;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.Grouping;
import org.splitlink.network.Network;
import org.splitlink.network.StreamLayout;

class NetworkMomentsTest {
    private static final int BLOCKS = 4000;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void theSampledGainsOfAllSitesHaveTheDesignsMoments(int seed) {
        Design design = RandomNetworks.design(RandomNetworks.of(seed));
        Gains gains = new GainSampler(design, RandomSource.of(seed), BLOCKS).draw(0);
        for (int user = 0; user < gains.users(); user++) {
            UserGains expected = design.gains(user);
            for (int stream : design.powered().toArray()) {
                SummaryStatistics real = new SummaryStatistics();
                SummaryStatistics power = new SummaryStatistics();
                for (int block = 0; block < BLOCKS; block++) {
                    real.addValue(gains.at(user, stream).real(0, block));
                    power.addValue(Samples.power(gains.at(user, stream), block));
                }
                assertThat(real.getMean()).isCloseTo(expected.meanReal()[stream], within(5 * error(real)));
                assertThat(power.getMean()).isCloseTo(expected.power(stream), within(5 * error(power)));
            }
        }
    }

    private static double error(SummaryStatistics samples) {
        return samples.getStandardDeviation() / Math.sqrt(BLOCKS);
    }

    @Test
    void usersDecodeTheLayersThenWeakerUsersThenThemselves() {
        Network network = Network.ofOneSite(List.of(
                Setups.user("all", 0, -100, 0.0),
                Setups.user("b", 1, -110, 0.0),
                Setups.user("c", 0, -110, 0.0),
                Setups.user("d", 0, -110, 0.0)));
        StreamLayout layout = StreamLayout.of(network, List.of(Grouping.ALL, Grouping.PILOT), Grouping.PILOT);
        assertThat(layout.decodingOrder(0).stream()
                        .mapToObj(s -> layout.stream(s).name()))
                .containsExactly("all", "pilot:0", "c", "d", "private:all");
        assertThat(layout.decodingOrder(1).stream()
                        .mapToObj(s -> layout.stream(s).name()))
                .containsExactly("all", "pilot:1", "b");
        assertThat(layout.stream(2).decoders()).isEqualTo(Ids.of(0, 2, 3));
        assertThat(layout.stream(2).owners()).isEqualTo(Ids.of(2));
    }
}
