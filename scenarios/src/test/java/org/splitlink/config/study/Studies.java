package org.splitlink.config.study;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Small studies for tests, and a CSV reader that is not ours. */
public final class Studies {
    /** Six points of two users, quick enough to run by the hundred. */
    public static final String SMALL = """
            scenario:
              array: {antennas: 8}
              drop: {users: 2}
            drops: 4
            simulate: false
            vary:
              power.downlink_dbm: [10, 20, 40]
            variants:
              plain: {scheme.rate_splitting: false}
              split: {scheme: {sic: data-aided}}
            """;

    private Studies() {}

    public static Path write(Path folder, String text) throws IOException {
        return Files.writeString(folder.resolve("study.yaml"), text);
    }

    public static Study read(Path folder, String text, String... settings) throws IOException {
        return Study.read(write(folder, text), List.of(settings));
    }

    public static List<Map<String, String>> rows(Path csv) throws IOException {
        try (Reader text = Files.newBufferedReader(csv)) {
            return CSVFormat.RFC4180.builder().setHeader().get().parse(text).stream()
                    .map(CSVRecord::toMap)
                    .toList();
        }
    }

    public static double[] column(List<Map<String, String>> rows, String name) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(name)))
                .toArray();
    }
}
