package org.splitlink.phy.coding;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * A base graph at one lifting size Z. Check z of a row reads bit (z + shift) mod Z of each of its columns.
 *
 * @param columns by row, its core columns; the parity column of a later row's own has shift 0 and is left out
 * @param shifts by row, the shift of each of those columns
 * @param schedule the rows in the order of decoding
 */
record LiftedGraph(int[][] columns, int[][] shifts, int[] schedule) {
    static final int MAX_LIFTING = 384;

    /** Table 5.3.2-1: the lifting sizes of set i are its base times a power of two. */
    private static final List<Integer> SET_BASES = List.of(2, 3, 5, 7, 9, 11, 13, 15);

    private static final List<List<int[]>> TABLES = List.of(read(BaseGraph.ONE), read(BaseGraph.TWO));
    private static final Map<Integer, LiftedGraph> LIFTED = new ConcurrentHashMap<>();

    static LiftedGraph of(BaseGraph graph, int lifting) {
        return LIFTED.computeIfAbsent(2 * lifting + graph.number(), key -> lift(graph, lifting));
    }

    private static LiftedGraph lift(BaseGraph graph, int lifting) {
        int set = Math.max(0, SET_BASES.indexOf(lifting >> Integer.numberOfTrailingZeros(lifting)));
        int[][] columns = new int[graph.rows()][0];
        int[][] shifts = new int[graph.rows()][0];
        for (int[] entry : TABLES.get(graph.number() - 1)) {
            if (entry[1] < graph.coreColumns()) {
                columns[entry[0]] = appended(columns[entry[0]], entry[1]);
                shifts[entry[0]] = appended(shifts[entry[0]], entry[2 + set] % lifting);
            }
        }
        // A row with both punctured columns says nothing until others have spoken, and short rows say most.
        int[] schedule = IntStream.range(0, graph.rows())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(row -> columns[row][1] < BaseGraph.PUNCTURED_COLUMNS)
                        .thenComparingInt(row -> columns[row].length))
                .mapToInt(Integer::intValue)
                .toArray();
        return new LiftedGraph(columns, shifts, schedule);
    }

    private static int[] appended(int[] values, int value) {
        int[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = value;
        return longer;
    }

    /** Tables 5.3.2-2 and 5.3.2-3: the row, the column and a shift for each set. */
    private static List<int[]> read(BaseGraph graph) {
        InputStream table = LiftedGraph.class.getResourceAsStream("base-graph-" + graph.number() + ".csv");
        try (BufferedReader in =
                new BufferedReader(new InputStreamReader(Objects.requireNonNull(table), StandardCharsets.US_ASCII))) {
            return in.lines()
                    .skip(1)
                    .map(line -> Arrays.stream(line.split(",", -1))
                            .mapToInt(Integer::parseInt)
                            .toArray())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
