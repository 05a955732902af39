package org.splitlink.formats.cbor;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import com.fasterxml.jackson.dataformat.cbor.CBORGenerator;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads trees of records, lists, maps, arrays and plain values, with every number exact. A field that the
 * stored record lacks is read as null or zero, so a new field needs no new format.
 */
public final class Cbor {
    private static final CBORFactory FACTORY = CBORFactory.builder()
            // Half of a surrogate pair in a user's text must not cost the figures that are stored with it.
            .enable(CBORGenerator.Feature.LENIENT_UTF_ENCODING)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            for (RecordComponent component : components) {
                component.getAccessor().setAccessible(true);
            }
            return components;
        }
    };

    /** Every run writes a checkpoint and few read one, so only reading pays the mapper's 0.3 s of start-up. */
    private static final class Reading {
        static final CBORMapper MAPPER = new CBORMapper();
    }

    private Cbor() {}

    public static void write(Record value, OutputStream out) throws IOException {
        try (JsonGenerator generator = FACTORY.createGenerator(out)) {
            write(value, generator);
        }
    }

    public static byte[] bytes(Record value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(value, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Fails on a field that {@code type} lacks, since ignoring what a later version stored could change a result. */
    public static <T extends Record> T read(InputStream in, Class<T> type) throws IOException {
        return Reading.MAPPER.readValue(in, type);
    }

    /** The same for bytes that are exactly one value. */
    public static <T> T read(byte[] bytes, Class<T> type) throws IOException {
        T value = Reading.MAPPER
                .readerFor(type)
                .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readValue(bytes);
        if (value == null) {
            throw new IOException("null in place of a " + type.getSimpleName());
        }
        return value;
    }

    private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
        if (value instanceof Record fields) {
            out.writeStartObject();
            for (RecordComponent component : COMPONENTS.get(fields.getClass())) {
                out.writeFieldName(component.getName());
                write(valueOf(component, fields), out);
            }
            out.writeEndObject();
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof double[] numbers) {
            out.writeArray(numbers, 0, numbers.length);
        } else if (value != null && value.getClass().isArray() && !(value instanceof byte[])) {
            out.writeStartArray();
            for (int i = 0; i < Array.getLength(value); i++) {
                write(Array.get(value, i), out);
            }
            out.writeEndArray();
        } else {
            out.writeObject(value instanceof Enum<?> constant ? constant.name() : value);
        }
    }

    private static @Nullable Object valueOf(RecordComponent component, Record owner) {
        try {
            return component.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot store " + component, e);
        }
    }
}
