package org.splitlink.report.figures;

import static org.splitlink.formats.table.Column.number;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.formats.table.Column;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.UserResult;

/** Where a user's payload bits went over the whole run, and how long they took. */
public final class AccountColumns {
    public static final List<Column<BitAccount>> FIGURES = List.of(
            number("bits.offered", BitAccount::offered).headed("bits offered"),
            number("bits.delivered", BitAccount::delivered).headed("delivered"),
            number("bits.dropped", BitAccount::dropped).headed("dropped"),
            number("bits.in_flight", BitAccount::inFlight).headed("in flight"),
            delay("mean", "mean delay (blocks)", DeliveryDelay::mean),
            delay("median", "median", DeliveryDelay::median),
            delay("p95", "95th percentile", DeliveryDelay::percentile95),
            delay("max", "longest", DeliveryDelay::longest));

    private AccountColumns() {}

    /** The same as figures of a run's users. They are null without the coded link. */
    public static List<Column<UserResult>> ofUsers(RunResult result) {
        Map<String, BitAccount> byUser = new HashMap<>();
        for (BitAccount account : result.accounts()) {
            byUser.put(account.user(), account);
        }
        return Column.ofPart("", FIGURES, user -> byUser.get(user.name()));
    }

    private static Column<BitAccount> delay(String name, String heading, Column.Cell<DeliveryDelay> cell) {
        return number("delay_blocks." + name, cell)
                .headed(heading)
                .from(account -> DeliveryDelay.of(account).orElse(null));
    }
}
