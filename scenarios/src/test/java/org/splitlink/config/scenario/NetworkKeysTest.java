package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splitlink.config.scenario.Scenarios.setup;
import static org.splitlink.config.scenario.Scenarios.source;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.math.algebra.Ids;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.timeline.Timeline;

class NetworkKeysTest {
    private static final String TWO_CELLS = """
            path_loss: {shadowing_std_db: 0}
            sites: [{name: west, x_m: 0, y_m: 0}, {name: east, x_m: 200, y_m: 0, facing_deg: 180}]
            users:
              - {name: a, x_m: 60, y_m: 10}
              - {name: b, links: {east: {gain_db: -100, cluster_angles_deg: [5]}}}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sites.1.name=west | already that of another site
            sites.1.y_m=null | only one of x_m and y_m
            site_drop.sites=4 | and sites are both given
            users.0.gain_db=-100 | there are several sites
            users.1.gain_db=-100 | beside its links
            users.1.links.eastt.gain_db=-100 | did you mean east?
            users.1.served_by=west | has no link to that site
            users.1.served_by=[east, east] | names east twice
            serving_sites=0 | from 1 to
            scheme.layers=[all, all] | names a layer twice
            scheme.layers=[all, group] | user a has no group
            scheme.noma=group | scheme.noma goes by group
            scheme.allocation=ila-wf | for one site
            scheme.powers_mw.a=1 | needs scheme.allocation: fixed
            scheme={allocation: fixed, powers_mw: {all: 1}} | no such stream
            scheme={allocation: fixed, powers_mw: {a: {east: 1}}} | is sent by west
            scheme={allocation: fixed, powers_mw: {a: 60, "cell:west": 41}} | 101.0000 mW at site west
            scheme={allocation: fixed, powers_mw: {a: 0}} | nothing would be sent
            scheme={allocation: fixed, powers_mw: {a: 1}, common_share: 0.5} | either powers or shares
            coherence.samples=12 & scheme={layers: [all], noma: all, sic: data-aided} | cancels 2 streams
            users=null & drop.users=65 & scheme.noma=all | at most 64
            users=null & sites=null & site_drop.sites=1024 & drop.users=257 | at most 262144
            users=null & sites=null & site_drop={sites: 8, layout: hexagonal, wrap_around: true} & drop={} | are 7 and 9
            users=null & sites=null & site_drop.spacing_m=40 & drop={} | no room
            users=null & drop={users: 4, users_per_cell: 2} | both given
            users=null & drop.pilot_reuse=2 | needs drop.users_per_cell
            users.0.velocity_mps=[10, 0] & scheme={allocation: fixed, powers_mw: {"cell:west": 9}} | changed their serving sites
            """)
    void aMistakeIsRefusedWithItsCause(String settings, String cause) {
        assertThatThrownBy(() -> setup(TWO_CELLS, settings.split(" & ")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("cell.yaml", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed=1 | ila-wf
            scheme.layers=[pilot] | ila-wf
            scheme={layers: [all, group], rate_splitting: false} | ila-wf
            scheme.layers=[all, cell] | sum-se
            scheme.noma=all | sum-se
            site_drop.sites=4 | sum-se
            scheme.bound=ergodic | sum-se
            timeline=[{block: 9, set: {scheme.noma: all}}] | sum-se
            """)
    void theDefaultAllocationIsThePapersWhereItApplies(String setting, String allocation) {
        LoadedScenario loaded = source("drop: {users: 2}", setting).load();
        assertThat(loaded.scenario().setups())
                .allMatch(setup -> setup.scheme().allocation().equals(allocation));
        assertThat(loaded.complete().at("/scheme/allocation").asText()).isEqualTo(allocation);
    }

    @Test
    void aMovingUserChangesItsCellAtARefreshUnlessItNamesOne() {
        String[] walk = {"users.0.velocity_mps=[10, 0]", "mobility={block_duration_ms: 1, refresh_blocks: 1500}"};
        Timeline timeline = new Timeline(source(TWO_CELLS, walk).load().scenario());
        assertThat(timeline.epochAt(4499).setup().users().get(0).servingSites()).isEqualTo(Ids.of(0));
        assertThat(timeline.epochAt(4500).setup().users().get(0).servingSites()).isEqualTo(Ids.of(1));
        Timeline held = new Timeline(source(TWO_CELLS, walk)
                .withSetting("users.0.served_by=west")
                .load()
                .scenario());
        assertThat(held.epochAt(9999).setup().users().get(0).servingSites()).isEqualTo(Ids.of(0));
    }

    @Test
    void allSitesThatHearAUserMayServeIt() {
        assertThat(setup(TWO_CELLS, "serving_sites=all").users())
                .map(User::servingSites)
                .containsExactly(Ids.of(0, 1), Ids.of(1));
    }

    @Test
    void nomaAcrossPilotsIsWarnedOfAndCarriesNothing() {
        LoadedScenario across = source(
                        "drop: {users: 2, pilots: 2}\nscheme: {noma: all, rate_splitting: false, allocation: equal}")
                .load();
        assertThat(across.warnings()).singleElement().asString().contains("no mean gain");
        assertThat(SpanResult.of(Scenarios.design(across.scenario())).streams())
                .hasSize(2)
                .anyMatch(stream -> stream.boundSe() == 0);
        assertThat(source("drop: {users: 4, pilots: 2}\nscheme: {noma: pilot}")
                        .load()
                        .warnings())
                .isEmpty();
    }

    @Test
    void withoutSplittingNoCommonStreamIsListedAndThePrivateOnesGetItsPower() {
        Scenario scenario = source("""
                drop: {users: 2}
                scheme: {rate_splitting: false, allocation: fixed, powers_mw: {"cell:bs": 40, ue1: 30, ue2: 10}}
                """).load().scenario();
        assertThat(SpanResult.of(Scenarios.design(scenario)).streams())
                .map(stream -> Math.round(stream.powerMw().get("bs")))
                .containsExactly(60L, 20L);
    }
}
