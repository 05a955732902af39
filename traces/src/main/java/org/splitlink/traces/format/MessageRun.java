package org.splitlink.traces.format;

import java.util.List;

/**
 * Messages of one form in consecutive blocks, as they were read.
 *
 * @param figures a column for each of the form's figures
 * @param payloads a column for each of the form's payloads, or none if they were not asked for
 */
public record MessageRun(MessageForm form, BlockRange blocks, List<float[]> figures, List<float[]> payloads) {}
