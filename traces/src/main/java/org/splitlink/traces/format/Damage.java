package org.splitlink.traces.format;

import java.nio.file.Path;

/**
 * A part of a trace that cannot be read.
 *
 * @param blocks those that it held, or may have held
 */
public record Damage(Path file, long offset, BlockRange blocks, String cause) {
    public String describe() {
        String place = blocks.isEmpty() ? "" : " (blocks " + blocks + ")";
        return file + ": damaged at byte " + offset + place + ": " + cause;
    }
}
