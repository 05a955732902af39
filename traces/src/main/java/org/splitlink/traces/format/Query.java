package org.splitlink.traces.format;

import java.util.List;

/**
 * Which messages to read.
 *
 * @param actors keeps what any of them sent or received, and the estimates of any user among them; empty keeps all
 * @param types empty keeps all
 * @param failedOnly keeps only decodes that failed their CRC, and their diagnoses if {@code types} names those
 * @param payloads whether to read the payloads' values, which are most of a full trace
 */
public record Query(BlockRange blocks, List<String> actors, List<String> types, boolean failedOnly, boolean payloads) {
    public static final Query ALL = new Query(BlockRange.ALL, List.of(), List.of(), false, true);

    public Query in(BlockRange range) {
        return new Query(range, actors, types, failedOnly, payloads);
    }

    public Query ofTypes(String... kept) {
        return new Query(blocks, actors, List.of(kept), failedOnly, payloads);
    }

    public Query failures() {
        return new Query(blocks, actors, types, true, payloads);
    }

    /** For people: failed decodes come with their diagnoses, unless types were chosen. */
    public Query explained() {
        return failedOnly && types.isEmpty() ? ofTypes("decode", "diagnosis") : this;
    }

    public Query withoutPayloads() {
        return new Query(blocks, actors, types, failedOnly, false);
    }

    boolean keeps(MessageForm form) {
        String subject = form.labels().get("user");
        return (types.isEmpty() || types.contains(form.type()))
                && (!failedOnly || form.crcFigure() >= 0 || (form.isDiagnosis() && !types.isEmpty()))
                && (actors.isEmpty()
                        || actors.contains(form.from())
                        || actors.contains(form.to())
                        || (subject != null && actors.contains(subject)));
    }
}
