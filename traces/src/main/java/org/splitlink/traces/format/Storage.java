package org.splitlink.traces.format;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;

/** Where a writer's bytes go. */
interface Storage extends Closeable {
    /** Returns only when all is written, however long that takes. */
    void write(byte[] bytes) throws IOException;

    void sync() throws IOException;

    /** A plain stream, because a channel would close itself if the writing thread were interrupted. */
    static Storage file(Path path, boolean append) throws IOException {
        FileOutputStream out = new FileOutputStream(path.toFile(), append);
        return new Storage() {
            @Override
            public void write(byte[] bytes) throws IOException {
                out.write(bytes);
            }

            @Override
            public void sync() throws IOException {
                out.getFD().sync();
            }

            @Override
            public void close() throws IOException {
                out.close();
            }
        };
    }
}
