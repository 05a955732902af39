package org.splitlink.report.figures;

import static org.splitlink.formats.table.Column.number;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.formats.table.Column;
import org.splitlink.formats.text.Digits;
import org.splitlink.measure.results.UserResult;
import org.splitlink.network.User;

/** A user's figures. */
public final class UserColumns {
    public static final Column<UserResult> NAME = Column.text("user", UserResult::name);
    public static final Column<UserResult> SNR =
            number("snr_db", UserResult::snrDb).shownAs("SNR dB", user -> Digits.fixed(user.snrDb(), 1));
    public static final Column<UserResult> BOUND =
            number("bound_se", UserResult::boundSe).headed("bound");
    public static final Column<UserResult> DELIVERED =
            number("delivered_se", UserResult::deliveredSe).headed("delivered");
    public static final Column<UserResult> PORTION =
            number("common_portion_se", UserResult::commonPortionSe).headed("common portion");

    /** A number that is listed here reaches the JSON, CSV and .mat files, the report and the sweeps. */
    public static final List<Column<UserResult>> FIGURES = List.of(
            number("pilot", UserResult::pilot),
            SNR,
            number("x_m", User.Location::xM).headed("x (m)").from(UserResult::location),
            number("y_m", User.Location::yM).headed("y (m)").from(UserResult::location),
            BOUND,
            DELIVERED,
            PORTION);

    private UserColumns() {}

    /** The figures, and the views of the user's first common stream and of its private one. */
    public static List<Column<UserResult>> withReceptions() {
        List<Column<UserResult>> columns = new ArrayList<>(FIGURES);
        columns.addAll(Column.ofPart("common.", ReceptionColumns.FIGURES, UserResult::commonStream));
        columns.addAll(Column.ofPart("private.", ReceptionColumns.FIGURES, UserResult::privateStream));
        return columns;
    }
}
