package org.splitlink.traces.export;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitlink.traces.format.Message;
import org.splitlink.traces.format.MessageForm;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;
import org.splitlink.traces.query.FigureFormat;
import org.splitlink.traces.query.Summary;

/** Messages as the rows of a table, the column names first. An empty cell is null. */
public final class MessageRows {
    private MessageRows() {}

    /** A row for each message, with a column for each label and figure that occurs. Reads the trace twice. */
    public static void ofFigures(Trace trace, Query query, Consumer<List<@Nullable Object>> rows) {
        Set<String> labels = new LinkedHashSet<>();
        Set<String> figures = new LinkedHashSet<>();
        for (Summary.Group group : Summary.of(trace, query.withoutPayloads()).groups()) {
            labels.addAll(group.form().labels().keySet());
            figures.addAll(group.form().figures());
        }
        rows.accept(names(Stream.concat(labels.stream(), figures.stream()).toList()));
        for (Message message : trace.messages(query.withoutPayloads())) {
            List<@Nullable Object> row = start(message);
            for (String label : labels) {
                row.add(message.form().labels().get(label));
            }
            for (String figure : figures) {
                row.add(cell(message.figure(figure)));
            }
            rows.accept(row);
        }
    }

    /** A row for each entry of the payloads with this name. */
    public static void ofPayload(Trace trace, Query query, String name, Consumer<List<@Nullable Object>> rows) {
        rows.accept(names(List.of("user", "row", "column", "real", "imaginary")));
        for (Message message : trace.messages(query)) {
            for (int i = 0; i < message.payloads(); i++) {
                MessageForm.Shape shape = message.form().payloads().get(i);
                float[] values = shape.name().equals(name) ? message.payload(i) : new float[0];
                for (int entry = 0; entry < values.length / 2; entry++) {
                    List<@Nullable Object> row = start(message);
                    row.add(message.form().labels().get("user"));
                    row.addAll(List.of(
                            entry / shape.columns(),
                            entry % shape.columns(),
                            values[2 * entry],
                            values[2 * entry + 1]));
                    rows.accept(row);
                }
            }
        }
    }

    private static List<@Nullable Object> names(List<String> more) {
        List<@Nullable Object> names = new ArrayList<>(List.of("block", "time", "from", "to", "type"));
        names.addAll(more);
        return names;
    }

    private static List<@Nullable Object> start(Message message) {
        MessageForm form = message.form();
        return new ArrayList<>(List.of(message.block(), message.time(), form.from(), form.to(), form.type()));
    }

    private static @Nullable Object cell(float value) {
        if (FigureFormat.isCount(value)) {
            return (int) value;
        }
        return Float.isNaN(value) ? null : value;
    }
}
