package org.splitlink.api;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.statistics.ClaimKind;
import org.splitlink.validate.Claim;
import org.splitlink.validate.ClaimSource;
import org.splitlink.validate.Request;
import org.splitlink.validate.WrittenRequest;

/** What a validation is to decide. It mirrors the options of {@code splitlink validate}. Immutable. */
public final class Claims {
    /**
     * Your figure for one reception, as a linear SINR.
     *
     * @param stream {@code private}, {@code common} or a stream's name
     */
    public record Sinr(String user, String stream, double value) {}

    /** Your own SINRs for a drop. */
    @FunctionalInterface
    public interface Formula {
        List<Sinr> sinrs(ExportedDrop drop);
    }

    private final ClaimSource source;
    private final WrittenRequest options;

    private Claims(ClaimSource source, WrittenRequest options) {
        this.source = source;
        this.options = options;
    }

    /** The built-in bounds. */
    public static Claims builtIn() {
        return new Claims(ClaimSource.BUILT_IN, WrittenRequest.DEFAULT);
    }

    /** A claims table. */
    public static Claims read(Path file) {
        return new Claims(ClaimSource.file(file), WrittenRequest.DEFAULT);
    }

    public static Claims of(Formula formula) {
        return new Claims(
                ClaimSource.formula(drop -> formula.sinrs(new ExportedDrop(drop)).stream()
                        .map(sinr -> new Claim(sinr.user(), sinr.stream(), sinr.value()))
                        .toList()),
                WrittenRequest.DEFAULT);
    }

    /** A copy whose figures pass unless they exceed the true SINR by more than the tolerance. */
    public Claims asLowerBounds() {
        return with(ClaimKind.LOWER_BOUND.label(), options.tolerance(), options.toleranceSe(), options.maxBlocks());
    }

    /** A copy that allows this fraction of an SINR as error, in place of 0.02. */
    public Claims withTolerance(double fraction) {
        return with(options.kind(), Double.toString(fraction), options.toleranceSe(), options.maxBlocks());
    }

    /** A copy that allows this error in bit/s/Hz where that is more, in place of 0.002. */
    public Claims withToleranceSe(double se) {
        return with(options.kind(), options.tolerance(), Double.toString(se), options.maxBlocks());
    }

    /** A copy that gives up there, if the scenario has no {@code blocks} of its own. */
    public Claims withMaxBlocks(long blocks) {
        return with(options.kind(), options.tolerance(), options.toleranceSe(), Long.toString(blocks));
    }

    private Claims with(String kind, String tolerance, String toleranceSe, @Nullable String maxBlocks) {
        return new Claims(source, new WrittenRequest(kind, tolerance, toleranceSe, maxBlocks));
    }

    Request request() {
        return options.checked(source);
    }
}
