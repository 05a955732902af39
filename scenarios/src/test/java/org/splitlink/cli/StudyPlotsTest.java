package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.config.study.Studies;

class StudyPlotsTest {
    @TempDir
    private Path folder;

    private Invocation sweep(String study, String out, String... options) throws IOException {
        return Invocation.of(Stream.concat(
                        Stream.of("sweep", Studies.write(folder, study), "--out", folder.resolve(out)),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void aWaterfallStopsAtItsErrorsWhateverTheThreads() throws IOException {
        String study = """
                scenario:
                  blocks: 300
                  array: {antennas: 2}
                  scattering: {model: iid}
                  drop: {users: 2, gain_db: 0}
                  scheme: {rate_splitting: false, estimator: perfect, precoder: rzf, allocation: equal}
                  link: {frame_blocks: 1, receiver: tracking, mcs: {private: 0}}
                stop_after_errors: 20
                vary:
                  power.snr_db: [-30, 0, 40]
                plots:
                  bler: {title: "<b> & more", y_label: Block errors}
                """;
        Invocation one = sweep(study, "one", "--threads=1");
        assertThat(one.status()).as(one.err()).isZero();
        sweep(study, "many", "--threads=6", "--no-report");

        List<Map<String, String>> rows = Studies.rows(folder.resolve("one/results.csv"));
        assertThat(rows.get(0))
                .containsEntry("simulated_blocks", "10")
                .containsEntry("block_errors", "20")
                .containsEntry("bler", "1");
        assertThat(rows.get(2)).containsEntry("simulated_blocks", "300");
        assertThat(Studies.column(rows, "bler_ci95_high")[2]).isBetween(0.01, 0.1);
        assertThat(Studies.rows(folder.resolve("one/streams.csv")))
                .filteredOn(row -> !row.get("bler").isEmpty())
                .hasSize(6);
        assertThat(folder.resolve("many/results.csv")).hasSameBinaryContentAs(folder.resolve("one/results.csv"));
        assertThat(folder.resolve("one/plots/bler.svg"))
                .content()
                .contains(">&lt;b&gt; &amp; more<", ">Block errors<", ">SNR (dB)<", ">0.1<");
        assertThat(folder.resolve("one/plots/bler_by_reception.pdf")).exists();
        assertThat(folder.resolve("one/plots/common_share.svg")).doesNotExist();
        assertThat(sweep(study, "one", "--resume", "--set=stop_after_errors=30").err())
                .contains("stop_after_errors has changed");
    }

    @Test
    void weightsOfTwoUsersGiveARateRegion() throws IOException {
        Invocation sweep = sweep(
                Studies.SMALL.replace(
                        "power.downlink_dbm: [10, 20, 40]", "scheme.user_weights: [[1, 9], [1, 1], [9, 1]]"),
                "out");

        assertThat(sweep.status()).as(sweep.err()).isZero();
        assertThat(folder.resolve("out/plots/rate_region.svg"))
                .content()
                .contains("SE of ue1", "SE of ue2", ">plain<", ">split<");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plots: {sum_se: {title: a}}|sum_se",
                "plots: {bler: {xlabel: a}}|x_label",
                "plots: {bler: a}|plots.bler",
                "stop_after_errors: 5|simulate is false"
            })
    void mistakesAreNamedWithTheirLine(String line, String cause) throws IOException {
        Invocation refused = sweep(line + "\n" + Studies.SMALL, "out");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("study.yaml", "1", cause);
    }
}
