package org.splitlink.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.table.Column;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.report.figures.ErrorCount;
import org.splitlink.report.figures.FlatColumns;
import org.splitlink.report.figures.ReceptionRow;
import org.splitlink.report.figures.SpanColumns;
import org.splitlink.report.figures.UserColumns;

/** What became of one point in one drop. */
public sealed interface Outcome {
    int point();

    int drop();

    /** The drop's seed: the point's scenario with this seed repeats the outcome. */
    long seed();

    /** The point could not be computed, for a reason that fits on one line. */
    record Failed(int point, int drop, long seed, String reason) implements Outcome {}

    /**
     * The figures that a sweep keeps. The verdict and the fingerprint are null without a simulation.
     *
     * @param total one row
     * @param users labelled with their names
     * @param receptions labelled with the stream and the user
     */
    record Done(
            int point,
            int drop,
            long seed,
            FigureRows total,
            FigureRows users,
            FigureRows receptions,
            @Nullable Verdict verdict,
            @Nullable String fingerprint)
            implements Outcome {

        public Done {
            if (total.size() != 1
                    || users.labels().stream().anyMatch(label -> label.size() != 1)
                    || receptions.labels().stream().anyMatch(label -> label.size() != 2)) {
                throw new IllegalArgumentException("rows of another shape");
            }
        }

        static Done of(int point, int drop, long seed, RunResult result) {
            SpanResult total = result.total();
            return new Done(
                    point,
                    drop,
                    seed,
                    FigureRows.of(List.of(total), span -> List.of(), totalFigures()),
                    FigureRows.of(total.users(), user -> List.of(user.name()), FlatColumns.of(UserColumns.FIGURES)),
                    FigureRows.of(
                            ReceptionRow.of(total),
                            row -> List.of(row.stream().name(), row.reception().user()),
                            ReceptionRow.columns()),
                    total.verdict(),
                    result.fingerprint());
        }

        public static List<Column<SpanResult>> totalFigures() {
            List<Column<SpanResult>> columns = new ArrayList<>(SpanColumns.FIGURES);
            columns.add(SpanColumns.COMMON_SHARE);
            columns.addAll(Column.ofPart("", ErrorCount.FIGURES, ErrorCount::of));
            columns.add(Column.<SpanResult>number(
                    "simulated_blocks", span -> span.verdict() == null ? null : span.blocks()));
            return FlatColumns.of(columns);
        }

        public @Nullable Double figure(String name) {
            return total.get(0, name);
        }

        /** Whether all that both know is the same. An earlier version kept fewer figures. */
        public boolean agreesWith(Done other) {
            return total.agreesWith(other.total)
                    && users.agreesWith(other.users)
                    && receptions.agreesWith(other.receptions)
                    && verdict == other.verdict
                    && Objects.equals(fingerprint, other.fingerprint);
        }
    }
}
