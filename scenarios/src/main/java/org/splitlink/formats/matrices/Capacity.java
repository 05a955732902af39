package org.splitlink.formats.matrices;

import org.splitlink.formats.text.Place;

/** The most that a file may hold, and the heap that is there for it. */
public record Capacity(int antennas, int users, int sites, long heapBytes) {
    /** So that both parts of all entries can be counted in an int. */
    private static final long MOST_ENTRIES = 1 << 30;

    /** The file, its numbers as doubles while they are sorted, and the links. */
    private static final int BYTES_PER_ENTRY = 40;

    /** @param axesKey of the scenario, since a wrong order of axes is the usual cause */
    void require(Place file, NamedAxes axes, String axesKey) {
        int size = axes.length("antenna");
        if (size > antennas || axes.users() > users || axes.sites() > sites) {
            throw file.error("holds " + axes.users() + " users, " + size + " antennas and " + axes.sites()
                    + " sites, but the limits are " + users + ", " + antennas + " and " + sites
                    + "; if its axes are in another order, name them in " + axesKey);
        }
        long entries = axes.users() * axes.sites() * size * axes.length(NamedAxes.COLUMN);
        if (entries > (MOST_ENTRIES - 1) / axes.length("block")) {
            throw file.error("holds more than the limit of " + MOST_ENTRIES + " numbers; save a part of it");
        }
        long bytes = BYTES_PER_ENTRY * entries * axes.length("block");
        long mebibytes = bytes >> 20;
        if (bytes > heapBytes) {
            throw file.error("needs " + mebibytes + " MiB to be read, too much for a Java heap of " + (heapBytes >> 20)
                    + " MiB; save a part of it, or raise the heap with JAVA_OPTS=-Xmx" + (3 * mebibytes / 2 + 256)
                    + "m");
        }
    }
}
