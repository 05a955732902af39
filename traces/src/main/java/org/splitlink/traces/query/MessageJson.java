package org.splitlink.traces.query;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.splitlink.traces.format.Message;
import org.splitlink.traces.format.MessageForm;

/** Messages as JSON objects. Labels and figures are fields of the message itself, where tools such as jq want them. */
public final class MessageJson {
    /** Jackson's own float printer gives the shortest digits on every JDK. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private MessageJson() {}

    /** A generator that leaves {@code out} open and puts nothing between top-level values. */
    public static JsonGenerator generator(Writer out) throws IOException {
        return FACTORY.createGenerator(out).setRootValueSeparator(null);
    }

    public static void write(JsonGenerator json, Message message) throws IOException {
        json.writeStartObject();
        json.writeNumberField("block", message.block());
        json.writeNumberField("time", message.time());
        writeIdentity(json, message.form());
        for (int i = 0; i < message.form().figures().size(); i++) {
            json.writeFieldName(message.form().figures().get(i));
            writeValue(json, message.figure(i));
        }
        if (message.payloads() > 0) {
            json.writeObjectFieldStart("payloads");
            for (int i = 0; i < message.payloads(); i++) {
                writePayload(json, message.form().payloads().get(i), message.payload(i));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    static void writeIdentity(JsonGenerator json, MessageForm form) throws IOException {
        json.writeStringField("from", form.from());
        json.writeStringField("to", form.to());
        json.writeStringField("type", form.type());
        for (Map.Entry<String, String> label : form.labels().entrySet()) {
            json.writeStringField(label.getKey(), label.getValue());
        }
    }

    private static void writePayload(JsonGenerator json, MessageForm.Shape shape, float[] values) throws IOException {
        json.writeObjectFieldStart(shape.name());
        json.writeNumberField("rows", shape.rows());
        json.writeNumberField("columns", shape.columns());
        for (int part = 0; part < 2; part++) {
            json.writeArrayFieldStart(part == 0 ? "real" : "imaginary");
            for (int i = part; i < values.length; i += 2) {
                writeValue(json, values[i]);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    static void writeValue(JsonGenerator json, float value) throws IOException {
        if (!Float.isFinite(value)) {
            json.writeNull();
        } else if (FigureFormat.isCount(value)) {
            json.writeNumber((int) value);
        } else {
            json.writeNumber(value);
        }
    }
}
