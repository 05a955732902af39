package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splitlink.config.scenario.Scenarios.TWO_USERS;
import static org.splitlink.config.scenario.Scenarios.setup;
import static org.splitlink.config.scenario.Scenarios.source;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Scheme;

class TimelineReaderTest {
    private static final String TIMELINE = TWO_USERS + """
            timeline:
              - {block: 8000, join: {name: ue3, x_m: -60, y_m: 90}}
              - {block: 5000, set: {power.downlink_dbm: 30}}
              - {block: 6000, leave: ue2}
              - {block: 5000, set: {scheme: {sic: data-aided}}}
            """;

    @Test
    void eachChangeHasTheSetupOfTheMatchingStaticScenario() {
        String power = "power.downlink_dbm=30";
        String sic = "scheme.sic=data-aided";
        assertThat(source(TIMELINE).load().scenario().timeline())
                .containsExactly(
                        new Scenario.Change(
                                5000,
                                List.of("power.downlink_dbm = 30", "scheme.sic = data-aided"),
                                setup(TWO_USERS, power, sic)),
                        new Scenario.Change(6000, List.of("ue2 leaves"), setup(TWO_USERS, power, sic, "users.1=null")),
                        new Scenario.Change(
                                8000,
                                List.of("ue3 joins"),
                                setup(TWO_USERS, power, sic, "users.1={name: ue3, x_m: -60, y_m: 90}")));
    }

    @Test
    void aSettingReachesADottedKeyOfAnEntry() {
        Scenario scenario =
                source(TIMELINE, "timeline.1.set.power.downlink_dbm=35").load().scenario();
        assertThat(scenario.timeline().get(0).setup().power().downlinkDbm()).isEqualTo(35);
    }

    @Test
    void aChangeAtBlockZeroIsPartOfTheFirstSetup() {
        Scenario scenario = source(TWO_USERS + "timeline: [{block: 0, set: {power.pilot_dbm: 3}}]")
                .load()
                .scenario();
        assertThat(scenario)
                .isEqualTo(source(TWO_USERS, "power.pilot_dbm=3").load().scenario());
    }

    @Test
    void fixedSharesFollowTheUsersAndEndWithTheirAllocation() {
        List<Scenario.Change> changes =
                source(TWO_USERS + """
                scheme: {allocation: fixed, common_share: 0.2, private_shares: [0.4, 0.4]}
                timeline:
                  - {block: 1, leave: ue1, set: {scheme.private_shares: [0.8]}}
                  - {block: 2, join: {name: ue1, x_m: 50, y_m: 0}, set: {scheme.allocation: equal}}
                """).load().scenario().timeline();
        assertThat(changes)
                .extracting(change -> change.setup().scheme().shares())
                .containsExactly(new Scheme.Shares(0.2, List.of(0.8)), null);
    }
}
