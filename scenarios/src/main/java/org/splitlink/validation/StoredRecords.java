package org.splitlink.validation;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Keeps trees of plain records in a checkpoint, with every number exact. */
final class StoredRecords {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private StoredRecords() {}

    static void write(DataOutput out, Record value) throws IOException {
        byte[] json = MAPPER.writeValueAsBytes(value);
        out.writeInt(json.length);
        out.write(json);
    }

    static <T extends Record> T read(DataInput in, Class<T> type) throws IOException {
        byte[] json = new byte[in.readInt()];
        in.readFully(json);
        return MAPPER.readValue(json, type);
    }
}
