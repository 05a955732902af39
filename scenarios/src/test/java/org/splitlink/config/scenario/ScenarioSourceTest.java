package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splitlink.config.scenario.Scenarios.EVERY_KEY;
import static org.splitlink.config.scenario.Scenarios.TWO_USERS;
import static org.splitlink.config.scenario.Scenarios.setup;
import static org.splitlink.config.scenario.Scenarios.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.network.Fading;
import org.splitlink.network.User;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

class ScenarioSourceTest {
    @Test
    void defaultsAreThoseOfTheInterface() {
        Scenario scenario = source("drop: {}").load().scenario();
        List<User> users = setup("{drop: {users: 10, side_m: 250, min_distance_m: 35, pilots: 1}}")
                .users();
        assertThat(scenario).isEqualTo(new Scenario(1, 10_000, Setups.DEFAULTS.withUsers(users), List.of()));
    }

    @Test
    void everyKeyReachesItsSetting() {
        Scenario scenario = source(EVERY_KEY).load().scenario();
        assertThat(scenario.seed()).isEqualTo(9007199254740993L);
        assertThat(scenario.blocks()).isEqualTo(20_000);
        List<User> users = List.of(
                Setups.user("007", 3, -105, -20.0, 3.125),
                Edits.with(Setups.user("ue2", 0, -90, 90.0, 90.0), "location", new User.Location(0, 100, 1, -2)));
        Scheme scheme = Setups.withShares(Setups.scheme("ls", "rzf", "fixed", "data-aided"), 0.5, List.of(0.3, 0.2));
        scheme = Setups.withSampling(Setups.withSplitting(scheme, false), Scheme.Normalisation.PER_BLOCK, 500);
        scheme = Setups.withWeights(scheme, new Scheme.ListedWeights(List.of(2.0, -1.0)));
        Link link =
                Setups.link(Link.Symbols.GAUSSIAN, 20, Link.Receiver.TRACKING, Setups.feedback(3, true, 2, true, 0.2));
        Setup setup = Setups.of(8, Setups.coherence(100, 4), Setups.power(31, 11, -91), 5, users, scheme);
        setup = Edits.with(setup, "array.spacingWavelengths", 0.4, "link", link);
        setup = Edits.with(setup, "scattering.clusters", 2, "scattering.clusterRangeDeg", 0);
        setup = Edits.with(setup, "pathLoss.at1mDb", -30, "pathLoss.exponent", 3, "pathLoss.shadowingStdDb", 0);
        setup = Edits.with(setup, "mobility.blockDurationMs", 2, "mobility.refreshBlocks", 300);
        assertThat(scenario.setup()).isEqualTo(setup);
    }

    @Test
    void settingsReachIntoSectionsAndLists() {
        Setup setup = setup(
                TWO_USERS,
                "power.downlink_dbm=−3",
                "users.0.cluster_angles_deg.1=9",
                "users[1].pilot=1",
                "users.2={name: a=b, x_m: 5, y_m: 50}",
                "scheme.common_weights=[1, 2, 3]",
                "link.feedback.harq=yes");
        assertThat(setup.power().downlinkDbm()).isEqualTo(-3);
        assertThat(((Fading.Clustered) setup.users().get(0).fading()).anglesDeg())
                .containsExactly(-20.0, 9.0);
        assertThat(setup.users()).extracting(User::name).containsExactly("ue1", "ue2", "a=b");
        assertThat(setup.users()).extracting(User::pilot).containsExactly(0, 1, 0);
        assertThat(setup.scheme().commonWeights()).isEqualTo(new Scheme.ListedWeights(List.of(1.0, 2.0, 3.0)));
        assertThat(setup.link().feedback().harq()).isTrue();
    }

    @Test
    void nullRemovesAKeyAndLeavesTheOriginalAlone() {
        ScenarioSource original = source(TWO_USERS + "blocks: 5");
        assertThat(original.withSetting("blocks=null").has("blocks")).isFalse();
        assertThat(original.has("blocks")).isTrue();
        assertThat(setup(TWO_USERS, "users.0=null").users())
                .extracting(User::name)
                .containsExactly("ue2");
        assertThat(setup(TWO_USERS, "users=null", "drop.users=3").users()).hasSize(3);
    }

    @Test
    void anotherAllocationTakesTheSharesAway() {
        assertThat(setup(EVERY_KEY, "scheme.allocation=equal").scheme().shares())
                .isNull();
        assertThat(setup(EVERY_KEY, "scheme.allocation=fixed").scheme().shares())
                .isNotNull();
    }

    @Test
    void aDropDependsOnTheSeedAlone() {
        List<User> users = setup("drop: {users: 5, pilots: 2}").users();
        assertThat(users).extracting(User::pilot).containsExactly(0, 1, 0, 1, 0);
        assertThat(setup("drop: {users: 9, pilots: 2}", "array.antennas=4", "power.downlink_dbm=0")
                        .users())
                .startsWith(users.toArray(User[]::new));
        assertThat(setup("drop: {users: 5, pilots: 2}", "seed=2").users()).doesNotContainAnyElementsOf(users);
    }

    @Test
    void aTableGivesTheUsersOfTheSameList(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("u.csv"), """
                Name;Gain dB;angle_2_deg;angle_1_deg;x_m;y_m;vx_mps;vy_mps;pilot
                007;-105;3,125;-20;;;;;3
                ;;;;0;100;1,0;-2;
                """);
        Files.writeString(folder.resolve("cell.yaml"), EVERY_KEY.replaceAll("users:\n.*\n.*", "users_file: u.csv"));
        LoadedScenario loaded = ScenarioSource.read(folder.resolve("cell.yaml")).load();
        assertThat(loaded.scenario()).isEqualTo(source(EVERY_KEY).load().scenario());
        assertThat(loaded.complete()).isEqualTo(source(EVERY_KEY).load().complete());
        assertThat(loaded.inputs()).containsExactly(folder.resolve("cell.yaml"), folder.resolve("u.csv"));
    }

    static Stream<ScenarioSource> sources() throws IOException {
        return Stream.concat(
                Scenarios.examples().map(ScenarioSource::read),
                Stream.of(
                        source(EVERY_KEY),
                        source("covariances_file: odd-array.npy"),
                        source(
                                "{covariances_file: two-arrays.mat, covariances_variable: after, covariances_pilots: [0, 1]}")));
    }

    @ParameterizedTest
    @MethodSource("sources")
    void theCompleteScenarioOfAResultReadsBackElsewhere(ScenarioSource source, @TempDir Path folder)
            throws IOException {
        LoadedScenario loaded = source.load();
        for (Map.Entry<String, byte[]> file : loaded.files().entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        Path result = Files.writeString(
                folder.resolve("result.json"), "{\"scenario\": " + loaded.complete() + ", \"sum\": {}}");
        LoadedScenario again = ScenarioSource.read(result).load();
        assertThat(again.scenario()).isEqualTo(loaded.scenario());
        assertThat(again.complete()).isEqualTo(loaded.complete());
        assertThat(LoadedScenario.differences(
                        new ObjectMapper().readTree(result.toFile()).get("scenario"), again.complete()))
                .isEmpty();
        assertThat(ScenarioSource.unpack(source.pack()).load().scenario()).isEqualTo(loaded.scenario());
    }

    @Test
    void aResultMayHoldMoreValuesThanAScenario(@TempDir Path folder) throws IOException {
        Path result = Files.writeString(
                folder.resolve("result.json"),
                "{\"scenario\": {\"drop\": {}}, \"sum\": {}, \"epochs\": [" + "0,".repeat(1_000_000) + "0]}");
        assertThat(ScenarioSource.read(result).load().scenario().setup().users())
                .hasSize(10);
    }

    @Test
    void anUnpackedScenarioNeverReadsThisMachinesFiles() {
        String setting = "covariances_file=" + Scenarios.COVARIANCES.resolve("first-user-c.npy");
        ScenarioSource source = source("covariances_file: odd-array.npy");
        assertThat(source.withSetting(setting).load().scenario().setup().users())
                .hasSize(1);
        assertThatThrownBy(() -> ScenarioSource.unpack(source.pack())
                        .withSetting(setting)
                        .load())
                .hasMessageContaining("did not travel");
    }

    @Test
    void differencesNameEachKey() {
        JsonNode later = source(TWO_USERS, "blocks=5", "users.1.gain_db=-99.5", "users.0.cluster_angles_deg=[1]")
                .load()
                .complete();
        assertThat(LoadedScenario.differences(source(TWO_USERS).load().complete(), later))
                .containsExactly(
                        "blocks was 10000 and is 5",
                        "users[0].cluster_angles_deg was a list of 2 and is a list of 1",
                        "users[1].gain_db was left out and is -99.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            users.0.gain_db=0         | the gains look normalised
            power.downlink_dbm=100    | SNR of 89.0 dB
            power.noise_dbm=0         | SNR of -85.0 dB
            link={symbols: gaussian, feedback: {harq: true}} | link.feedback.harq has no effect
            scheme={allocation: fixed, private_shares: [0.5, 0.5]} | the common stream has no power
            timeline=[{block: 10000, leave: ue1}] | the timeline from block 10000 on has no effect
            """)
    void whatIsUnlikelyGetsOneWarning(String setting, String warning) {
        assertThat(source(TWO_USERS).load().warnings()).isEmpty();
        assertThat(source(TWO_USERS, setting).load().warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }
}
