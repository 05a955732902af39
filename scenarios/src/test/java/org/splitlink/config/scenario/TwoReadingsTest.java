package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.cli.Invocation;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Document;

/** Text that could mean two things is refused with both, and its plain neighbours are read. A ~ is a line break. */
class TwoReadingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10,20            | write 10.2 for one number, or [10, 20]
            '"10,20"'        | write 10.2 for one number, or [10, 20]
            '["10,20"]'      | write 10.2 for one number, or [10, 20]
            5 100            | write 5100 for one number, or [5, 100]
            [5 100, 7]       | write 5100 for one number, or [5, 100]
            [-20 3 15]       | write [-20, 3, 15], with brackets and commas
            -20, 3           | write [-20, 3], with brackets and commas
            [0,5, 1,5]       | write 0.5 for one number, or "0, 5"
            [1,000]          | write 1000 or 1.000 for one number, or "1, 000"
            """)
    void aListOrOneNumber(String angles, String readings) {
        assertThatThrownBy(() -> typed(angles))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("cell.yaml:3", readings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.2             | [10.2]
            10,05            | [10.05]
            [10,20]          | [10.0,20.0]
            [1,2,3, 4]       | [1.0,2.0,3.0,4.0]
            [1.5,2, 3]       | [1.5,2.0,3.0]
            '["1,5", "2,5"]' | [1.5,2.5]
            """)
    void listsWithOneReading(String angles, String read) {
        assertThat(typed(angles)).isEqualTo(read);
    }

    @Test
    void groupsThatNobodyWouldListStayOneNumber() {
        Document document = Document.parse("d", "{list: [10 000, 50_100], one: 50 100}");
        assertThat(document.get("list").items()).extracting(Document::asDouble).containsExactly(10_000.0, 50_100.0);
        assertThat(document.get("one").asDouble()).isEqualTo(50_100);
    }

    @Test
    void aStudyAsksForCommas() throws IOException {
        Path study = Files.writeString(
                folder.resolve("s.yaml"), "scenario: {drop: {users: 2}}\nvary: {coherence.samples: [50 100]}");
        Invocation blanks = Invocation.of("sweep", study, "--out", folder.resolve("out"));
        assertThat(blanks.status()).isEqualTo(2);
        assertThat(blanks.err()).contains("s.yaml:2", "50100", "[50, 100]", "commas");

        Files.writeString(study, "scenario: {drop: {users: 2}}\nvary: {power.pilot_dbm: [1, 2]}");
        assertThat(Invocation.of("sweep", study, "--set", "power.pilot_dbm=10,20", "--out", folder.resolve("out"))
                        .err())
                .contains("10.2", "[10, 20]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gain_db,angle_1_deg~-100.5,"10,20"             | write 10.2 for one number, or each number of a list in a column
            gain_db,angle_1_deg~-100,"10,20"               | write 10.2 for one number
            gain_db;angle_1_deg~-100.5;10,20               | write 10.2 for one number
            gain_db,angle_1_deg~-100,10 20                 | each number of a list in a column
            gain_db,angle_1_deg~NaN,10                     | leave the cell empty
            gain_db,angle_0_deg,angle_1_deg~-100,1,2       | numbered from 1
            x_m,y_m,cluster_angles_deg~50,9,3              | one angle in each column, named angle_1_deg
            x_m,y_m,cluster_angles_deg_1~50,9,3            | one angle in each column, named angle_1_deg
            x_m,y_m~50,9~x_m,y_m,pilot~60,9,0              | users.csv:3: is a second header
            """)
    void tablesThatAreRefused(String lines, String message) {
        assertThatThrownBy(() -> tabled(lines))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gain_db;angle_1_deg~-100;10,20",
                "gain_db,angle_1_deg~\"-100,5\",\"10,20\"",
                "gain_db,angle_1_deg~\"-100,5\",10.2",
                "gain_db,angle_1_deg,angle_2_deg~-100,10.2,NaN",
                "gain_db,angle_1_deg,angle_2_deg,angle_3_deg~-100,10.2,NA,#N/A",
                "gain_db angle_1_deg angle_2_deg~-100 10.2 nan"
            })
    void tablesWithOneReading(String lines) throws IOException {
        assertThat(tabled(lines)).isEqualTo("[10.2]");
    }

    private static String typed(String angles) {
        return angles(Scenarios.source("users:\n- gain_db: -100\n  cluster_angles_deg: " + angles));
    }

    private String tabled(String lines) throws IOException {
        Files.write(folder.resolve("users.csv"), List.of(lines.split("~", -1)));
        return angles(ScenarioSource.parse("users_file: users.csv", folder));
    }

    private static String angles(ScenarioSource source) {
        return source.load().complete().at("/users/0/cluster_angles_deg").toString();
    }
}
