package org.splitlink.traces.view;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.Damage;
import org.splitlink.traces.format.Message;
import org.splitlink.traces.format.MessageForm;
import org.splitlink.traces.format.Trace;
import org.splitlink.traces.format.TraceHeader;
import org.splitlink.traces.query.MessageJson;

/** Writes the viewer: its markup, style, scripts and data in one file that loads nothing else. */
public final class ViewerPage {
    /** In the order in which they need each other. */
    private static final List<String> SCRIPTS = List.of(
            "drawing.js",
            "data.js",
            "layout.js",
            "sequence.js",
            "sinr.js",
            "signals.js",
            "diagnosis.js",
            "users.js",
            "inspector.js",
            "viewer.js");

    private static final String DATA = "/*DATA*/";

    private ViewerPage() {}

    /**
     * Writes the page of one window.
     *
     * @param title names the run
     * @param shellWord the trace's path as it is typed in a shell, for the commands that the page suggests
     */
    public static void write(Writer out, Trace trace, Window window, String title, String shellWord)
            throws IOException {
        StringBuilder scripts = new StringBuilder();
        for (String script : SCRIPTS) {
            scripts.append(resource(script)).append('\n');
        }
        String page = resource("viewer.html")
                .replace("/*STYLE*/", resource("viewer.css"))
                .replace("/*SCRIPTS*/", scripts);
        int data = page.indexOf(DATA);
        out.write(page, 0, data);
        try (JsonGenerator json = MessageJson.generator(new WithoutTags(out))) {
            json.writeStartObject();
            json.writeStringField("title", title);
            json.writeStringField("shellWord", shellWord);
            writeTrace(json, trace);
            writeWindow(json, window);
            writeMessages(json, window.messages());
            json.writeEndObject();
        }
        out.write(page.substring(data + DATA.length()));
    }

    private static void writeTrace(JsonGenerator json, Trace trace) throws IOException {
        TraceHeader header = trace.header();
        json.writeStringField("scenario", header.scenarioJson());
        json.writeStringField("seed", Long.toString(header.seed()));
        json.writeNumberField("samplesPerBlock", header.samplesPerBlock());
        json.writeBooleanField("full", header.full());
        json.writeFieldName("sites");
        json.writeArray(header.sites().toArray(new String[0]), 0, header.sites().size());
        json.writeFieldName("users");
        json.writeArray(header.users().toArray(new String[0]), 0, header.users().size());
        writeRange(json, "traceBlocks", trace.blocks());
        json.writeBooleanField("ended", trace.hasEnded());
        json.writeArrayFieldStart("damage");
        for (Damage damage : trace.damage()) {
            json.writeString(damage.describe());
        }
        json.writeEndArray();
    }

    private static void writeWindow(JsonGenerator json, Window window) throws IOException {
        writeRange(json, "blocks", window.blocks());
        writeRange(json, "payloadBlocks", window.payloadBlocks());
        json.writeNumberField("opensAt", window.opensAt());
        json.writeBooleanField("shortened", window.shortened());
        json.writeNumberField("previousFailure", window.previousFailure());
        json.writeNumberField("nextFailure", window.nextFailure());
        json.writeArrayFieldStart("earlierGrants");
        for (Message grant : window.earlierGrants()) {
            MessageJson.write(json, grant);
        }
        json.writeEndArray();
        json.writeNumberField(
                "firstBlock",
                window.messages().isEmpty() ? 0 : window.messages().get(0).block());
    }

    /** In Base64: two integers for each message, its form and block, and then its figures and payloads as floats. */
    private static void writeMessages(JsonGenerator json, List<Message> messages) throws IOException {
        long floats = 0;
        for (Message message : messages) {
            floats += message.form().figures().size()
                    + (message.payloads() > 0 ? message.form().payloadFloats() : 0);
        }
        byte[] table = new byte[messages.size() * 2 * Integer.BYTES];
        byte[] values = new byte[Math.toIntExact(floats * Float.BYTES)];
        ByteBuffer tableOut = ByteBuffer.wrap(table).order(ByteOrder.LITTLE_ENDIAN);
        FloatBuffer valuesOut =
                ByteBuffer.wrap(values).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        Map<MessageForm, Integer> forms = new LinkedHashMap<>();
        for (Message message : messages) {
            forms.putIfAbsent(message.form(), forms.size());
            tableOut.putInt(Objects.requireNonNull(forms.get(message.form())));
            tableOut.putInt(Math.toIntExact(message.block() - messages.get(0).block()));
            for (int i = 0; i < message.form().figures().size(); i++) {
                valuesOut.put(message.figure(i));
            }
            for (int i = 0; i < message.payloads(); i++) {
                valuesOut.put(message.payload(i));
            }
        }
        json.writeArrayFieldStart("forms");
        for (MessageForm form : forms.keySet()) {
            form.write(json);
        }
        json.writeEndArray();
        json.writeBinaryField("table", table);
        json.writeBinaryField("values", values);
    }

    private static void writeRange(JsonGenerator json, String name, BlockRange range) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("from", range.from());
        json.writeNumberField("to", range.to());
        json.writeEndObject();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ViewerPage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Escapes each "less than" in JSON, where it can only be part of a string, so no text ends the script element. */
    private static final class WithoutTags extends Writer {
        private final Writer page;

        WithoutTags(Writer page) {
            this.page = page;
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            page.write(new String(text, offset, length).replace("<", "\\u003c"));
        }

        @Override
        public void flush() throws IOException {
            page.flush();
        }

        @Override
        public void close() throws IOException {
            page.close();
        }
    }
}
