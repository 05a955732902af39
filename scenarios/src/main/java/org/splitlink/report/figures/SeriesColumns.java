package org.splitlink.report.figures;

import static org.splitlink.formats.table.Column.number;

import java.util.List;
import org.splitlink.formats.table.Column;
import org.splitlink.measure.results.TimeBin;
import org.splitlink.measure.results.TimeBin.UserSample;

/** The figures of a run's time series. */
public final class SeriesColumns {
    public static final List<Column<TimeBin>> OF_BIN = List.of(
            number("first_block", TimeBin::firstBlock),
            number("blocks", TimeBin::blocks),
            number("running_sum_se", TimeBin::runningSumSe));

    public static final List<Column<UserSample>> OF_USER = List.of(
            number("common_sinr", UserSample::commonSinr),
            number("private_sinr", UserSample::privateSinr),
            number("delivered_se", UserSample::deliveredSe),
            number("decodes", sample -> sample.deliveredSe() == null ? null : sample.decodes()),
            number("failed_decodes", sample -> sample.deliveredSe() == null ? null : sample.failedDecodes()));

    private SeriesColumns() {}
}
