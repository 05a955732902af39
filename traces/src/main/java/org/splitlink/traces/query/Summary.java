package org.splitlink.traces.query;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.traces.format.MessageForm;
import org.splitlink.traces.format.MessageRun;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;
import org.splitlink.traces.format.TraceFiles;

/** Counts and statistics of a trace's messages, grouped by form. */
public record Summary(List<Group> groups) {
    /** The messages of one form. */
    public static final class Group {
        private final MessageForm form;
        private final List<FigureStatistics> figures = new ArrayList<>();
        private long messages;

        private Group(MessageForm form) {
            this.form = form;
            form.figures().forEach(name -> figures.add(new FigureStatistics()));
        }

        public MessageForm form() {
            return form;
        }

        public long messages() {
            return messages;
        }

        /** Empty statistics if the form has no such figure. */
        public FigureStatistics figure(String name) {
            int number = form.figures().indexOf(name);
            return number < 0 ? new FigureStatistics() : figures.get(number);
        }
    }

    public static Summary of(Trace trace, Query query) {
        Map<MessageForm, Group> byForm = new LinkedHashMap<>();
        for (MessageRun run : trace.runs(query)) {
            Group group = byForm.computeIfAbsent(run.form(), Group::new);
            group.messages += run.blocks().length();
            for (int i = 0; i < run.figures().size(); i++) {
                group.figures.get(i).add(run.blocks().from(), run.figures().get(i));
            }
        }
        // The order of first appearance would depend on where chunks were cut.
        List<Group> groups = new ArrayList<>(byForm.values());
        groups.sort(Comparator.comparingInt((Group group) -> group.form.sample())
                .thenComparing(group -> group.form.type())
                .thenComparing(group -> group.form.toString()));
        return new Summary(groups);
    }

    public long messages() {
        return groups.stream().mapToLong(Group::messages).sum();
    }

    public List<Group> sentBy(String actor, String type) {
        return groups.stream()
                .filter(group ->
                        group.form.from().equals(actor) && group.form.type().equals(type))
                .toList();
    }

    /** How many messages each type has, in the order of a block. */
    public Map<String, Long> types() {
        Map<String, Long> types = new LinkedHashMap<>();
        groups.forEach(group -> types.merge(group.form.type(), group.messages, Long::sum));
        return types;
    }

    /** Writes one object, with the trace's header. */
    public void write(JsonGenerator json, Trace trace) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", TraceFiles.FORMAT);
        json.writeStringField("version", trace.header().version());
        json.writeNumberField("seed", trace.header().seed());
        json.writeBooleanField("full", trace.header().full());
        json.writeBooleanField("ended", trace.hasEnded());
        json.writeNumberField("first_block", trace.blocks().from());
        json.writeNumberField("blocks", trace.blocks().length());
        json.writeNumberField("messages", messages());
        json.writeObjectFieldStart("types");
        for (Map.Entry<String, Long> type : types().entrySet()) {
            json.writeNumberField(type.getKey(), type.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("groups");
        for (Group group : groups) {
            writeGroup(json, group);
        }
        json.writeEndArray();
        json.writeFieldName("scenario");
        json.writeRawValue(trace.header().scenarioJson());
        json.writeEndObject();
    }

    private static void writeGroup(JsonGenerator json, Group group) throws IOException {
        json.writeStartObject();
        MessageJson.writeIdentity(json, group.form);
        json.writeNumberField("messages", group.messages);
        for (String name : group.form.figures()) {
            FigureStatistics figure = group.figure(name);
            if (figure.count() == 0) {
                json.writeNullField(name);
                continue;
            }
            json.writeObjectFieldStart(name);
            json.writeFieldName("mean");
            MessageJson.writeValue(json, (float) figure.mean());
            json.writeFieldName("min");
            MessageJson.writeValue(json, figure.least());
            json.writeNumberField("min_block", figure.leastBlock());
            json.writeFieldName("max");
            MessageJson.writeValue(json, figure.greatest());
            json.writeNumberField("max_block", figure.greatestBlock());
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
