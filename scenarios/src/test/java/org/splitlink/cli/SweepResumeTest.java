package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.config.study.Studies;
import org.splitlink.report.files.OutputFolder;

/** Resuming, extending, sharding and merging all end with the files of one plain sweep. */
class SweepResumeTest {
    private static final Path STORED = Invocation.ROOT.resolve("scenarios/src/test/resources/sweep-format-1");

    @TempDir
    Path folder;

    private Path study;

    @BeforeEach
    void sweepPlainly() throws IOException {
        study = Studies.write(folder, Studies.SMALL);
        succeeds(sweep("plain"));
    }

    @Test
    void moreDropsExtendFinishedWorkAndFewerLoseNone() {
        succeeds(sweep("out", "--resume", "--set=drops=2", "--set=title=Another"));

        assertThat(succeeds(sweep("out", "--resume")).err()).contains("12 of 24 rows done");
        isPlain("out");
        succeeds(sweep("out", "--resume", "--set=drops=1"));
        assertThat(succeeds(sweep("out", "--resume")).err()).contains("24 of 24 rows done");
        isPlain("out");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "seed=2 | seed was 1 and is 2",
                "array.antennas=9 | array.antennas was 8 and is 9",
                "simulate=true | simulate was false and is true",
                "vary.power.downlink_dbm=[10, 20] | power.downlink_dbm took [10, 20, 40] and takes [10, 20]",
                "vary.blocks=[5] | and varies [power.downlink_dbm, blocks, variant]",
                "variants.split.scheme.sic=mean-gain | variants.split.scheme.sic was \"data-aided\" and is \"mean-gain\"",
                "scheme.rate_splitting=false | has changed for power.downlink_dbm = 10, split"
            })
    void anotherStudyIsRefusedWithWhatDiffers(String setting, String difference) throws IOException {
        byte[] journal = Files.readAllBytes(folder.resolve("plain/sweep.journal"));

        refuses(sweep("plain", "--resume", "--set", setting), difference);

        assertThat(folder.resolve("plain/sweep.journal")).hasBinaryContent(journal);
    }

    @Test
    void aChangedImportIsRefused() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "name,x_m,y_m\na,40,0\n");
        Files.writeString(folder.resolve("b.csv"), "name,x_m,y_m\nb,90,0\n");
        String[] options = {"--resume", "--set=drop=null", "--set=vary.users_file=[a.csv, b.csv]"};
        succeeds(sweep("out", options));

        Files.writeString(folder.resolve("b.csv"), "name,x_m,y_m\nb,91,0\n");

        refuses(sweep("out", options), "users_file = b.csv");
    }

    @Test
    void earlierResultsAreNeverReplacedUnasked() throws IOException {
        refuses(sweep("plain"), "--overwrite");
        try (OutputFolder held = OutputFolder.open(folder.resolve("plain"), "", OutputFolder.Mode.RESUME)) {
            refuses(sweep(held.path().toString(), "--resume"), "another splitlink command");
        }
        Files.delete(folder.resolve("plain/sweep.journal"));
        refuses(sweep("plain", "--resume"), "no sweep.journal");
        succeeds(sweep("plain", "--overwrite"));
    }

    @Test
    void shardsMergeInAnyOrderAndCountNothingTwice() {
        for (int shard = 1; shard <= 5; shard++) {
            succeeds(sweep("s" + shard, "--shard", shard + "/5"));
        }

        succeeds(merge("s3", "s1", "s5", "s2", "s4", "s1", "--out", "merged"));

        isPlain("merged");
    }

    @Test
    void missingShardsAreNamedAndAPartialMergeCanBeFinished() {
        succeeds(sweep("s2", "--shard=2/3"));

        refuses(merge("s2", "--out", "merged"), "18 of 24 rows are missing: no folder has shard 1/3, 3/3");
        succeeds(merge("s2", "--out", "merged", "--partial"));
        assertThat(folder.resolve("merged/results.json")).content().contains("\"complete\": false");
        assertThat(succeeds(sweep("merged", "--resume")).err()).contains("6 of 24 rows done");
        isPlain("merged");
    }

    @Test
    void mergeRefusesWhatDoesNotBelongTogether() {
        succeeds(sweep("other", "--set=seed=2"));

        refuses(merge("plain", "other", "--out", "merged"), "seed was 1 and is 2");
        refuses(merge("plain", "nowhere", "--out", "merged"), "holds no sweep");
        refuses(merge("plain", "--out", "plain", "--overwrite"), "is an input");
    }

    @Test
    void aStoredJournalOfFormatOneStillGivesItsResultsAndResumes() throws IOException {
        succeeds(merge(STORED.toString(), "--out", "merged"));
        assertThat(Studies.rows(folder.resolve("merged/results.csv")))
                .zipSatisfy(
                        Studies.rows(STORED.resolve("results.csv")),
                        (row, stored) ->
                                assertThat(row).containsAllEntriesOf(stored).containsEntry("bler", ""));

        study = STORED.resolve("study.yaml");
        assertThat(succeeds(sweep("merged", "--resume", "--set=drops=3")).err()).contains("4 of 6 rows done");
    }

    private Invocation sweep(String out, String... options) {
        return Invocation.of(Stream.concat(
                        Stream.of("sweep", study, "--no-report", "--out", folder.resolve(out)), Stream.of(options))
                .toArray());
    }

    private Invocation merge(String... words) {
        return Invocation.of(Stream.concat(
                        Stream.of("merge", "--no-report"),
                        Stream.of(words).map(word -> word.startsWith("--") ? word : folder.resolve(word)))
                .toArray());
    }

    private void isPlain(String out) {
        for (String file : List.of("results.csv", "summary.csv", "results.json")) {
            assertThat(folder.resolve(out).resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("plain").resolve(file));
        }
    }

    private static Invocation succeeds(Invocation invocation) {
        assertThat(invocation.status()).as(invocation.err()).isZero();
        return invocation;
    }

    private static void refuses(Invocation invocation, String cause) {
        assertThat(invocation.status()).as(invocation.err()).isEqualTo(2);
        assertThat(invocation.err()).contains(cause);
    }
}
