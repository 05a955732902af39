package org.splitlink.measure.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of a run, or of computing the bounds alone.
 *
 * @param total the whole run. Over several epochs: every user who was ever present, SEs averaged over all blocks,
 *     and the first epoch's design
 * @param epochs empty unless there is a timeline or a moving user
 * @param accounts empty without the coded link
 * @param series empty without a simulation
 * @param fingerprint null without a simulation
 */
public record RunResult(
        SpanResult total,
        List<SpanResult> epochs,
        List<BitAccount> accounts,
        List<TimeBin> series,
        @Nullable String fingerprint) {}
