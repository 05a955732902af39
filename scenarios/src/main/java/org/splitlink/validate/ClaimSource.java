package org.splitlink.validate;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.InputTable;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.statistics.SinrEstimate;
import org.splitlink.network.Reception;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Setup;
import org.splitlink.report.files.DropExport;

/** Where the claims about a scenario's design come from. */
@FunctionalInterface
public interface ClaimSource {
    /** No claims, so the built-in bounds are tested. */
    ClaimSource BUILT_IN = (setup, drop, warnings) -> List.of();

    /**
     * Checks the claims, and names each as results do.
     *
     * @param drop designs the link when it is called
     */
    List<Claim> claims(Setup setup, Supplier<DropExport> drop, Consumer<String> warnings);

    static ClaimSource file(Path file) {
        return new InFile(file);
    }

    /** A table, whose rows {@link StudyClaims} shares out if they are about a study. */
    record InFile(Path file) implements ClaimSource {
        @Override
        public List<Claim> claims(Setup setup, Supplier<DropExport> drop, Consumer<String> warnings) {
            return ClaimsFile.read(file, setup, () -> dataBlock(setup, drop), warnings);
        }
    }

    /** Some rows of a table. */
    static ClaimSource rows(InputTable table, List<InputTable.Row> rows) {
        return (setup, drop, warnings) -> ClaimsFile.claims(table, rows, setup, () -> dataBlock(setup, drop));
    }

    /** Only the design tells how many samples the downlink's pilots take. */
    private static Coherence dataBlock(Setup setup, Supplier<DropExport> drop) {
        return setup.link().receiver() == Link.Receiver.DOWNLINK_PILOTS
                ? drop.get().coherence()
                : setup.coherence();
    }

    /** Claims in memory, computed from what {@code export} would save. */
    static ClaimSource formula(Function<DropExport, List<Claim>> formula) {
        return (setup, drop, warnings) -> {
            ReceptionNames names = ReceptionNames.of(setup, setup.layout());
            Map<Reception, Claim> claims = new LinkedHashMap<>();
            for (Claim claim : formula.apply(drop.get())) {
                Function<String, BadInputException> error = cause -> new BadInputException("the claim for ("
                        + Terminal.quoted(claim.user()) + ", " + Terminal.quoted(claim.stream()) + "): " + cause);
                Reception reception = names.find(claim.user(), claim.stream(), error);
                if (!(claim.sinr() >= 0 && claim.sinr() <= SinrEstimate.LARGEST_SINR)) {
                    throw error.apply("the SINR is " + claim.sinr() + ", but must be linear, from 0 to 1e9");
                }
                if (claims.put(reception, names.claim(reception, claim.sinr())) != null) {
                    throw error.apply("repeats an earlier claim for " + Terminal.plain(names.title(reception)));
                }
            }
            if (claims.isEmpty()) {
                throw new BadInputException("the formula gave no claims");
            }
            return List.copyOf(claims.values());
        };
    }
}
