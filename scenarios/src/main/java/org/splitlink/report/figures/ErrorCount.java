package org.splitlink.report.figures;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.table.Column;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.SpanResult;

/**
 * The first transmissions of a span, at all receptions together.
 *
 * @param frames the most that one reception had
 */
public record ErrorCount(long transportBlocks, long errors, long frames) {
    public static final List<Column<ErrorCount>> FIGURES = List.of(
            Column.number("bler", ErrorCount::bler),
            Column.number("bler_ci95", ErrorCount::blerCi95),
            Column.number("transport_blocks", ErrorCount::transportBlocks),
            Column.number("block_errors", ErrorCount::errors),
            Column.number("frames", ErrorCount::frames));

    /** Null if nothing was decoded. */
    public static @Nullable ErrorCount of(SpanResult span) {
        long sent = 0;
        long errors = 0;
        long frames = 0;
        for (ReceptionRow row : ReceptionRow.of(span)) {
            ReceptionResult.Decoding decoding = row.reception().decoding();
            if (decoding != null) {
                sent += decoding.transportBlocks();
                errors += decoding.blockErrors();
                frames = Math.max(frames, decoding.transportBlocks());
            }
        }
        return sent == 0 ? null : new ErrorCount(sent, errors, frames);
    }

    public double bler() {
        return (double) errors / (double) transportBlocks;
    }

    /** The receptions of one frame tend to fail together, so only the frames count as independent trials. */
    public Interval blerCi95() {
        return Interval.ofProportion(bler() * (double) frames, (double) frames);
    }
}
