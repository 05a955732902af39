package org.splitlink.config.scenario;

import org.splitlink.formats.failure.BadInputException;
import org.splitlink.network.settings.Scenario;

/** The largest scenario that is accepted, and whether one fits the heap. */
public final class Limits {
    public static final int ANTENNAS = 2048;
    public static final int USERS = 1024;
    public static final int SITES = 1024;

    /** Users times sites. */
    public static final int LINKS = 1 << 18;

    /** Streams, each counted at every site that sends it. */
    public static final int BEAMS = 1 << 16;

    /** A NOMA set has n(n + 1)/2 receptions, and each lists what it cancels. */
    public static final int NOMA_USERS = 64;

    public static final int SAMPLES = 100_000;
    public static final long BLOCKS = 2_000_000_000L;
    public static final int FRAME_BLOCKS = 100_000;
    public static final int FRAME_SAMPLES = 20_000_000;
    public static final int CLUSTERS = 256;
    public static final int TIMELINE_ENTRIES = 10_000;
    public static final int EPOCHS = 100_000;
    public static final int NAME_LENGTH = 64;
    public static final int THREADS = 1024;

    /** The path loss is given from this distance on. */
    static final double NEAREST_M = 1;

    private Limits() {}

    /** Refuses a job that cannot fit this JVM's heap, before any work is done. */
    public static void requireFits(Scenario scenario, int threads, boolean simulate) {
        requireFits(scenario, threads, simulate, Runtime.getRuntime().maxMemory());
    }

    /** The same for a job that has only a part of the heap. */
    public static void requireFits(Scenario scenario, int threads, boolean simulate, long heapBytes) {
        HeapEstimate need = HeapEstimate.of(scenario, threads, simulate);
        if (need.bytes() > heapBytes) {
            throw new BadInputException("this scenario needs a Java heap of about " + (need.bytes() >> 20)
                    + " MiB, but has " + (heapBytes >> 20) + " MiB; raise it with JAVA_OPTS=-Xmx"
                    + (need.bytes() >> 19) + "m, or " + need.remedy());
        }
    }
}
