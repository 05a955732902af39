package org.splitlink.traces.format;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * All of a message but its block and its values.
 *
 * @param labels in the order of their names
 */
public record MessageForm(
        String from,
        String to,
        String type,
        int sample,
        SortedMap<String, String> labels,
        List<String> figures,
        List<Shape> payloads) {

    /** The name and size of a payload. */
    public record Shape(String name, int rows, int columns) {
        public long floats() {
            return 2L * rows * columns;
        }
    }

    static MessageForm of(MessageSeries series) {
        List<String> figures = new ArrayList<>();
        for (MessageSeries.Figure figure : series.figures()) {
            figures.add(figure.name());
        }
        List<Shape> payloads = new ArrayList<>();
        for (MessageSeries.Payload payload : series.payloads()) {
            payloads.add(new Shape(payload.name(), payload.rows(), payload.columns()));
        }
        return new MessageForm(
                series.from(),
                series.to(),
                series.type(),
                series.sample(),
                new TreeMap<>(series.labels()),
                figures,
                payloads);
    }

    /** The same as {@code equals(of(series))}, but allocates nothing. */
    boolean describes(MessageSeries series) {
        boolean same = sample == series.sample()
                && from.equals(series.from())
                && to.equals(series.to())
                && type.equals(series.type())
                && labels.equals(series.labels())
                && figures.size() == series.figures().size()
                && payloads.size() == series.payloads().size();
        for (int i = 0; same && i < figures.size(); i++) {
            same = figures.get(i).equals(series.figures().get(i).name());
        }
        for (int i = 0; same && i < payloads.size(); i++) {
            Shape shape = payloads.get(i);
            MessageSeries.Payload payload = series.payloads().get(i);
            same = shape.name.equals(payload.name())
                    && shape.rows == payload.rows()
                    && shape.columns == payload.columns();
        }
        return same;
    }

    /** The floats in one message's payloads. */
    public long payloadFloats() {
        long floats = 0;
        for (Shape shape : payloads) {
            floats += shape.floats();
        }
        return floats;
    }

    /** Which figure is 0 when a transport block failed its CRC, or −1 if this is no decode. */
    public int crcFigure() {
        return type.equals("decode") ? figures.indexOf("crc_ok") : -1;
    }

    /** Whether it says why a decode failed. */
    public boolean isDiagnosis() {
        return type.equals("diagnosis");
    }

    public void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("from", from);
        json.writeStringField("to", to);
        json.writeStringField("type", type);
        json.writeNumberField("sample", sample);
        json.writeObjectFieldStart("labels");
        for (Map.Entry<String, String> label : labels.entrySet()) {
            json.writeStringField(label.getKey(), label.getValue());
        }
        json.writeEndObject();
        Json.writeTexts(json, "figures", figures);
        json.writeArrayFieldStart("payloads");
        for (Shape shape : payloads) {
            json.writeStartObject();
            json.writeStringField("name", shape.name);
            json.writeNumberField("rows", shape.rows);
            json.writeNumberField("columns", shape.columns);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    static MessageForm read(JsonNode json) throws MalformedException {
        SortedMap<String, String> labels = new TreeMap<>();
        for (Map.Entry<String, JsonNode> label : json.path("labels").properties()) {
            labels.put(label.getKey(), Json.text(label.getValue()));
        }
        List<Shape> payloads = new ArrayList<>();
        long floats = 0;
        for (JsonNode payload : json.path("payloads")) {
            Shape shape = new Shape(
                    Json.text(payload.path("name")),
                    Json.count(payload.path("rows")),
                    Json.count(payload.path("columns")));
            MalformedException.require(shape.floats() <= Sections.MAX_BYTES - floats, "a payload is too large");
            floats += shape.floats();
            payloads.add(shape);
        }
        return new MessageForm(
                Json.text(json.path("from")),
                Json.text(json.path("to")),
                Json.text(json.path("type")),
                Json.count(json.path("sample")),
                labels,
                Json.texts(json.path("figures")),
                payloads);
    }
}
