package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splitlink.config.scenario.Scenarios.TWO_USERS;
import static org.splitlink.config.scenario.Scenarios.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.formats.failure.BadInputException;

/** Each mistake gets one line with the file, the line, the key and the rule. A ~ stands for a line break. */
class MistakesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coherence:~  samples: 200~  pilot_samples: 250 | 6: coherence.pilot_samples is 250, but must be less than coherence.samples (200)
            coherence:~  samples: 8              | 5: coherence.pilot_samples is 10, but must be less than coherence.samples (8)
            array: {antenas: 4}                  | 4: unknown key array.antenas; did you mean antennas?
            antennas: 4                          | 4: unknown key antennas; did you mean array.antennas?
            power: {downlink: 4}                 | 4: unknown key power.downlink; did you mean downlink_dbm?
            power.downlink_dbm: 4                | 4: unknown key power.downlink_dbm; in a file, write it as power: {downlink_dbm: ...}
            array: {zzz: 4}                      | 4: unknown key array.zzz; the choices are antennas, rows, spacing_wavelengths
            power: {downlink_dbm: 20,5}          | 4: unknown key power.5; inside braces a comma ends a number
            array: {antennas:4}                  | 4: unknown key array.antennas:4; write key: value
            blocks: 5~Blocks: 6                  | 5: duplicate key blocks: it is already given on line 4
            blocks: 10,000                       | 4: blocks is "10,000", which is ambiguous
            blocks: 10.000                       | 4: blocks is "10.000", which is ambiguous
            blocks: 2.5                          | 4: blocks is 2.5, but must be a whole number
            blocks: 3e9                          | 4: blocks is 3e9, but must be from 1 to 2000000000
            blocks:                              | 4: blocks is empty, but must be a number
            format: 2~future: 1                  | 4: format is 2, but must be 1
            array: 100                           | 4: array is 100, but must be a mapping
            array: {antennas: 2049}              | 4: array.antennas is 2049, but must be from 1 to 2048
            power: {noise_dbm: .nan}             | 4: power.noise_dbm is ".nan", but must be a number
            power: {pilot_dbm: 20 dBm}           | 4: power.pilot_dbm is "20 dBm", but must be a number
            scheme: {sic: data-aded}             | 4: scheme.sic is "data-aded", but must be one of mean-gain, data-aided; did you mean data-aided?
            scheme: {rate_splitting: maybe}      | 4: scheme.rate_splitting is "maybe", but must be true or false
            scheme: {common_share: 0.5}          | 4: scheme.common_share needs scheme.allocation: fixed, but that is ila-wf
            scheme: {allocation: fixed}          | 4: scheme.allocation is fixed, which needs scheme.private_shares
            scheme: {allocation: fixed, private_shares: [1]} | 4: scheme.private_shares is a list of 1, but must have one number for each of the 2 users
            scheme: {allocation: fixed, common_share: 0.7, private_shares: [0.2, 0.2]} | 4: scheme.common_share and scheme.private_shares add up to 1.1,
            scheme: {allocation: fixed, rate_splitting: false, common_share: 1, private_shares: [0, 0]} | 4: scheme.private_shares are all 0
            scheme: {common_weights: [0, 0]}     | 4: scheme.common_weights are all 0
            link: {frame_blocks: 1e5}~coherence: {samples: 201} | 4: link.frame_blocks is 100000, but times coherence.samples (201) it must be at most
            drop: {users: 3}                     | 4: drop and users are both given
            covariances_pilots: [0]              | 4: covariances_pilots needs covariances_file
            '  - {name: ue1, x_m: 9, y_m: 9}'    | 4: the name "ue1" is already that of the user on line 2
            '  - {name: clock, x_m: 9, y_m: 9}'  | 4: a user cannot be named clock
            '  - {name: "a\\tb", x_m: 9, y_m: 9}' | 4: users[2].name is "a\\u0009b", but must be free of control characters
            '  - {gain_db: -100}'                | 4: user ue3 has no cluster angles
            '  - {x_m: 9}'                       | 4: user ue3 has only one of x_m and y_m
            '  - {x_m: 0, y_m: 0}'               | 4: user ue3 has x_m 0 and y_m 0, but must be at least 1 m from the base station
            '  - {gain_db: 105, x_m: 9, y_m: 9}' | 4: user ue3 has a gain of 105.0 dB, for an SNR of 219.0 dB
            '  - {gain_db: -99, cluster_angles_deg: [1], velocity_mps: [1, 0]}' | 4: user ue3 has a velocity, but no position
            '  - {x_m: 9, y_m: 9, velocity_mps: [1, 0]}~blocks: 1e9' | 5: mobility.refresh_blocks is 1000, but must be at least 10000
            '  - {x_m: 9, y_m: 9, pilot: 1}~coherence: {pilot_samples: 1}' | 4: user ue3 brings the number of pilots to 2
            '  - {x_m: 9, y_m: 9, pilot: 1}~scheme: {precoder: optimal-bilinear}' | 5: scheme.precoder is optimal-bilinear, which needs all users on one pilot
            timeline:~- {block: 5}               | 5: timeline[0] changes nothing
            timeline:~- {leave: ue1}             | 5: timeline[0].block is missing
            timeline:~- {block: 5, leave: eu1}   | 5: timeline[0].leave is "eu1", but no such user is there to leave at block 5; did you mean ue1?
            timeline:~- {block: 5, leave: ue1}~- {block: 6, leave: ue2} | 6: from block 6 there are 0 users
            timeline:~- {block: 5, join: {x_m: 9, y_m: 9}} | 5: timeline[0].join.name is missing
            timeline:~- {block: 5, join: {name: ue2, x_m: 9, y_m: 9}} | 5: timeline[0].join.name is "ue2", but that user is already there
            timeline:~- {block: 5, set: {array.antennas: 4}} | 5: array.antennas cannot change during a run
            timeline:~- {block: 5, set: {power.downlink_db: 4}} | 5: unknown key "power.downlink_db" in timeline[0].set; did you mean power.downlink_dbm?
            timeline:~- {block: 5, set: {scheme.allocation: fixed}} | 5: scheme.allocation is fixed, which needs scheme.private_shares
            timeline:~- {block: 5, set: {power.pilot_dbm: 4}}~- {block: 5, set: {power.pilot_dbm: 5}} | 6: power.pilot_dbm is set twice at block 5
            scheme: {allocation: fixed, private_shares: [0.5, 0.5]}~timeline:~- {block: 5, leave: ue1} | 6: the users change at block 5, so the timeline must set a new scheme.private_shares
            """)
    void afterTwoUsers(String lines, String message) {
        assertRefused(TWO_USERS + lines, "cell.yaml:" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# nothing'                          | 1: is empty
            blocks: 5                            | 1: there are no users
            users: []                            | 1: users is a list of 0, but must be a list of 1 to 1024
            - 1                                  | 1: the file is a list of 1, but must be a mapping
            scenario: cell.yaml~drops: 2         | 1: is a study, not a scenario
            drop: {side_m: 50}                   | 1: drop.min_distance_m is 35, but must be at most half of drop.side_m (50)
            drop: {users: 1025}                  | 1: drop.users is 1025, but must be from 1 to 1024
            users_file: absent.csv               | 1: users_file is "absent.csv", but there is no file
            covariances_file: odd-array.mat~array: {antennas: 4} | 2: array.antennas is 4, but must be 17 or left out
            covariances_file: odd-array.mat~covariances_pilots: [0] | 2: covariances_pilots is a list of 1, but must be a list of 3
            """)
    void inTheUsersSource(String lines, String message) {
        assertRefused(lines, "cell.yaml:" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            blocks                   | "blocks" must be KEY=VALUE
            blocks=                  | "blocks=" must be KEY=VALUE
            blocks=-1                | blocks is -1, but must be from 1
            blocks=[1                | is not valid YAML
            blcks=null               | unknown key "blcks"; did you mean blocks?
            powr.downlink_dbm=3      | unknown key powr; did you mean power?
            power..x=3               | "power..x" is not a key
            users.5.pilot=1          | cannot set users.5.pilot: users is a list of 2
            users.0.name.x=1         | cannot set users.0.name.x: users.0.name is a single value
            coherence.samples=5      | coherence.pilot_samples is 10, but must be less than coherence.samples (5)
            """)
    void inASetting(String setting, String message) {
        assertRefused(TWO_USERS + "coherence: {pilot_samples: 10}", "cell.yaml (--set): " + message, setting);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,9,9~Total,9,9  | 3: "Total" looks like a spreadsheet's summary row
            a,9,9~~a,8,8     | 4: the name "a" is already that of the user on line 2
            a,9,             | 2: user a has only one of x_m and y_m
            a,9,1e9          | 2: y_m is 1000000000, but must be from -10000000 to 10000000
            ~                | 1: has 0 rows below its header
            """)
    void inATable(String rows, String message, @TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("users.csv"), "name,x_m,y_m\n" + rows.replace('~', '\n'));
        assertThatThrownBy(() ->
                        ScenarioSource.parse("users_file: users.csv", folder).load())
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(table + ":" + message);
    }

    private static void assertRefused(String lines, String message, String... settings) {
        assertThatThrownBy(() -> source(lines.replace('~', '\n'), settings).load())
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message)
                .hasMessageNotContaining("\n");
    }
}
