package org.splitlink.validate;

import org.jspecify.annotations.Nullable;
import org.splitlink.measure.statistics.ClaimKind;
import org.splitlink.measure.statistics.Risk;
import org.splitlink.measure.statistics.Tolerance;

/**
 * What the user asked of {@code validate}.
 *
 * @param maxBlocks the cap of a run that goes on until it can decide; null for the default
 * @param risk of this validation. Those that make one verdict together take {@link Risk#among} their number
 */
public record Request(
        ClaimSource claims,
        ClaimKind kind,
        Tolerance tolerance,
        @Nullable Long maxBlocks,
        Risk risk) {}
