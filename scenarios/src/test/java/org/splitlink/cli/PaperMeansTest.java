package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.config.study.Studies;

/** Sweeps against means that an independent NumPy program found, on drops of its own. */
class PaperMeansTest {
    private static final Path STUDY = Invocation.ROOT.resolve("scenarios/examples/studies/paper-means.yaml");
    private static final Path REFERENCE =
            Invocation.ROOT.resolve("sim-core/src/test/resources/reference/paper-means.csv");

    @TempDir
    Path folder;

    @Test
    void theSmallArrayAndTheTwoUsersAgree() throws IOException {
        assertThat(compare("array.antennas=20", "drop.users=10", "power.downlink_dbm=20", "drops=60"))
                .isEqualTo(5);
        assertThat(compare("array.antennas=100", "drop.users=2", "power.downlink_dbm=40", "drops=60"))
                .isEqualTo(5);
    }

    @Test
    @EnabledIfSystemProperty(named = "splitlink.long", matches = "true")
    void everyMeanAgrees() throws IOException {
        assertThat(compare()).isEqualTo(40);
    }

    /** Prints and checks each reference mean that the sweep has, and returns how many there were. */
    private int compare(String... settings) throws IOException {
        Invocation sweep = Invocation.of(Stream.concat(
                        Stream.of("sweep", STUDY, "--threads=1", "--no-report", "--overwrite", "--out", folder),
                        Stream.of(settings).map(setting -> "--set=" + setting))
                .toArray());
        assertThat(sweep.status()).as(sweep.err()).isZero();
        Map<String, Map<String, String>> ours = new HashMap<>();
        for (Map<String, String> row : Studies.rows(folder.resolve("summary.csv"))) {
            ours.put(key(row, "array.antennas", "drop.users", "power.downlink_dbm", "variant"), row);
        }
        int compared = 0;
        for (Map<String, String> reference : Studies.rows(REFERENCE)) {
            String key = key(reference, "antennas", "users", "downlink_dbm", "design");
            Map<String, String> row = ours.get(key);
            if (row != null) {
                double mean = number(row, "sum_bound_se");
                double errors = (mean - number(reference, "mean_sum_se"))
                        / Math.hypot(number(row, "sum_bound_se_standard_error"), number(reference, "standard_error"));
                System.out.printf(
                        Locale.ROOT,
                        "%-34s %.2f against %s: %+.2f standard errors%n",
                        key,
                        mean,
                        reference.get("mean_sum_se"),
                        errors);
                // The reference's sum-se is the best that it found, not a proven optimum.
                assertThat(errors).as(key).isBetween(-3.0, key.contains("sum-se") ? Double.MAX_VALUE : 3);
                compared++;
            }
        }
        return compared;
    }

    private static String key(Map<String, String> row, String... columns) {
        return Stream.of(columns).map(row::get).collect(Collectors.joining(" "));
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
