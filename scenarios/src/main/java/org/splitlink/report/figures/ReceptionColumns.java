package org.splitlink.report.figures;

import static org.splitlink.formats.table.Column.number;

import java.util.List;
import org.splitlink.formats.table.Column;
import org.splitlink.formats.text.Digits;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.ReceptionResult.Decoding;
import org.splitlink.measure.results.ReceptionResult.Measured;

/** The figures of one user decoding one stream. The cell of a column that ends in _ci95 is an interval. */
public final class ReceptionColumns {
    public static final Column<ReceptionResult> BOUND_SINR = number("bound_sinr", ReceptionResult::boundSinr)
            .shownAs("SINR dB", reception -> Digits.decibels(reception.boundSinr()));
    public static final Column<ReceptionResult> BOUND =
            number("bound_se", ReceptionResult::boundSe).headed("bound");
    public static final Column<ReceptionResult> MEASURED_SINR = number("measured_sinr", Measured::sinr)
            .shownAs("measured SINR dB", measured -> Digits.decibels(measured.sinr()))
            .from(ReceptionResult::measured);
    public static final Column<ReceptionResult> MEASURED = number("measured_se", Measured::se)
            .from(ReceptionResult::measured)
            .shownAs("measured", ReceptionColumns::withLongerArm);
    public static final Column<ReceptionResult> BLER = number("bler", Decoding::bler)
            .shownAs("BLER", decoding -> decoding.tooWeak() ? "weak" : Digits.fixed(decoding.bler(), 3))
            .from(ReceptionResult::decoding);
    public static final Column<ReceptionResult> MODULATION =
            Column.text("modulation", Decoding::modulation).from(ReceptionResult::decoding);
    public static final Column<ReceptionResult> CODE_RATE =
            decoded("code_rate", "code rate", decoding -> decoding.transportBlocks() == 0 ? null : decoding.codeRate());
    public static final Column<ReceptionResult> TRANSPORT_BLOCKS =
            decoded("transport_blocks", "transport blocks", Decoding::transportBlocks);
    public static final Column<ReceptionResult> ERRORS = decoded("block_errors", "errors", Decoding::blockErrors);

    public static final List<Column<ReceptionResult>> FIGURES = List.of(
            BOUND_SINR,
            BOUND,
            MEASURED_SINR,
            number("measured_sinr_ci95", Measured::sinrCi95).from(ReceptionResult::measured),
            MEASURED,
            number("measured_se_ci95", Measured::seCi95).from(ReceptionResult::measured),
            BLER,
            decoded("too_weak", "too weak", Decoding::tooWeak),
            MODULATION,
            CODE_RATE,
            TRANSPORT_BLOCKS,
            ERRORS,
            decoded("retransmissions", "retransmissions", Decoding::retransmissions));

    private ReceptionColumns() {}

    private static Column<ReceptionResult> decoded(String name, String heading, Column.Cell<Decoding> cell) {
        return number(name, cell).headed(heading).from(ReceptionResult::decoding);
    }

    private static String withLongerArm(ReceptionResult reception) {
        Measured measured = reception.measured();
        if (measured == null || reception.boundSe() <= 0) {
            return Digits.NONE;
        }
        double arm = Math.max(
                measured.seCi95().high() - measured.se(),
                measured.se() - measured.seCi95().low());
        return Digits.se(measured.se()) + "±" + (arm < 100 ? Digits.se(arm) : "?");
    }
}
