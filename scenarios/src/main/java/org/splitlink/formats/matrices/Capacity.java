package org.splitlink.formats.matrices;

import org.splitlink.formats.text.Place;

/** The most that a file may hold, and the heap that is there for it. */
public record Capacity(int antennas, int users, long heapBytes) {
    void require(Place file, long fileAntennas, long fileUsers) {
        if (fileAntennas < 1 || fileUsers < 1) {
            throw file.error("holds an empty array");
        }
        if (fileAntennas > antennas || fileUsers > users) {
            throw file.error("holds " + fileUsers + " matrices of size " + fileAntennas + ", but the limits are "
                    + users + " users and " + antennas + " antennas");
        }
        long bytes = 2L * Double.BYTES * fileAntennas * fileAntennas * (fileUsers + 1);
        if (2 * bytes > heapBytes) {
            throw file.error("holds " + (bytes >> 20) + " MiB of matrices, too much for a Java heap of "
                    + (heapBytes >> 20) + " MiB; raise it with JAVA_OPTS=-Xmx" + (4 * (bytes >> 20) + 256) + "m");
        }
    }
}
