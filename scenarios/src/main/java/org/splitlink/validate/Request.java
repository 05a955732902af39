package org.splitlink.validate;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.statistics.ClaimKind;
import org.splitlink.measure.statistics.Tolerance;

/**
 * What the user asked of {@code validate}.
 *
 * @param claimsFile null to test the built-in bounds
 * @param maxBlocks the cap of a run that goes on until it can decide; null for the default
 */
public record Request(
        @Nullable Path claimsFile,
        ClaimKind kind,
        Tolerance tolerance,
        @Nullable Long maxBlocks) {}
