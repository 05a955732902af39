package org.splitlink.validate;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.splitlink.storage.Stored;

/** Keeps trees of plain records in a checkpoint, with every number exact. */
final class StoredRecords {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private StoredRecords() {}

    static void write(Record value, DataOutput out) throws IOException {
        Stored.writeBytes(MAPPER.writeValueAsBytes(value), out);
    }

    static <T extends Record> T read(DataInput in, Class<T> type) throws IOException {
        return MAPPER.readValue(Stored.readBytes(in), type);
    }
}
