package org.splitlink.report.figures;

import static org.splitlink.formats.table.Column.number;

import java.util.List;
import org.splitlink.formats.table.Column;
import org.splitlink.formats.text.Digits;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.SpanResult.Sum;
import org.splitlink.measure.results.Verdict;

/** The figures of an epoch or of the whole run. */
public final class SpanColumns {
    public static final Column<SpanResult> FIRST_BLOCK = number("first_block", SpanResult::firstBlock);
    public static final Column<SpanResult> BLOCKS = number("blocks", SpanResult::blocks);
    public static final Column<SpanResult> EVENTS = Column.<SpanResult>text(
                    "events", span -> String.join("; ", span.events()))
            .headed("begins with");
    public static final Column<SpanResult> COMMON_SHARE = Column.<SpanResult>number(
                    "common_share", span -> span.design().commonShare())
            .shownAs("common share", span -> Digits.percent(span.design().commonShare()));
    public static final Column<SpanResult> BOUND = sum("bound_se", "sum bound", Sum::boundSe);
    public static final Column<SpanResult> MEASURED = sum("measured_se", "measured", Sum::measuredSe);
    public static final Column<SpanResult> DELIVERED = sum("delivered_se", "delivered", Sum::deliveredSe);
    public static final Column<SpanResult> VERDICT =
            Column.text("verdict", Verdict::label).from(SpanResult::verdict);

    public static final List<Column<SpanResult>> FIGURES = List.of(
            BOUND,
            MEASURED,
            DELIVERED,
            sum("bound_se_without_splitting", "without splitting", Sum::boundSeWithoutSplitting),
            VERDICT);

    private SpanColumns() {}

    private static Column<SpanResult> sum(String name, String heading, Column.Cell<Sum> cell) {
        return number("sum." + name, cell).headed(heading).from(SpanResult::sum);
    }
}
