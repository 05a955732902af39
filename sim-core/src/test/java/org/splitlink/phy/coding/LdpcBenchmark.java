package org.splitlink.phy.coding;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.splitlink.math.random.RandomSource;

/**
 * The whole chain, from payload to scrambled bits and from LLRs back, on one code block of base graph 1 with Z = 384, at
 * rate 1/2 in QPSK. An operation is one payload bit, so the score is in Mbit/s.
 */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(LdpcBenchmark.PAYLOAD_BITS)
@State(Scope.Thread)
public class LdpcBenchmark {
    static final int PAYLOAD_BITS = 8424;

    private static final Bits PAYLOAD =
            Bits.random(PAYLOAD_BITS, RandomSource.of(1).generator());

    /** Different noise for each decode, since the iterations depend on it. */
    @State(Scope.Thread)
    public static class Received {
        @Param({"1.5", "3"})
        public double esN0Db;

        private final Arrival[] arrivals = new Arrival[16];
        private final TransportDecoder decoder = new TransportDecoder();
        private int next;

        @Setup
        public void send() {
            Arrays.setAll(arrivals, seed -> Arrival.of(PAYLOAD, BaseGraph.ONE, 2, PAYLOAD_BITS, 0, esN0Db, seed));
            double iterations = 0;
            for (Arrival arrival : arrivals) {
                TransportDecoder.Outcome outcome = arrival.decodedBy(decoder, null);
                if (!outcome.payload().equals(PAYLOAD)) {
                    throw new IllegalStateException("a codeword fails at " + esN0Db + " dB");
                }
                iterations += outcome.iterations();
            }
            System.out.printf(Locale.ROOT, "%.1f decoder iterations at %s dB%n", iterations / arrivals.length, esN0Db);
        }
    }

    private final TransportEncoder encoder = new TransportEncoder();
    private final Arrival format = Arrival.of(PAYLOAD, BaseGraph.ONE, 2, PAYLOAD_BITS, 0, 0, 0);

    @Benchmark
    public long[][] encode() {
        return encoder.encode(format.segmentation(), format.matching(), PAYLOAD, format.scrambling());
    }

    @Benchmark
    public TransportDecoder.Outcome decode(Received received) {
        received.next = (received.next + 1) % received.arrivals.length;
        return received.arrivals[received.next].decodedBy(received.decoder, null);
    }
}
