package org.splitlink.phy.modulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.splitlink.math.algebra.Interval;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.phy.coding.BaseGraph;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.coding.LdpcCode;
import org.splitlink.phy.coding.RateMatching;
import org.splitlink.phy.coding.Scrambler;
import org.splitlink.phy.coding.Segmentation;
import org.splitlink.phy.coding.TransportDecoder;
import org.splitlink.phy.coding.TransportEncoder;

/** Sends single code blocks, with no CRC, over additive white Gaussian noise. Each thread needs its own. */
public final class AwgnLink {
    /** Counts over some codewords. */
    public record Tally(long codewords, long blockErrors, long bitErrors, long iterations) {
        public static final Tally NONE = new Tally(0, 0, 0, 0);

        public Tally plus(Tally other) {
            return new Tally(
                    codewords + other.codewords,
                    blockErrors + other.blockErrors,
                    bitErrors + other.bitErrors,
                    iterations + other.iterations);
        }

        public double bler() {
            return (double) blockErrors / codewords;
        }

        public Interval blerCi95() {
            return Interval.ofProportion((double) blockErrors, (double) codewords);
        }

        public double meanIterations() {
            return (double) iterations / codewords;
        }
    }

    /** A source of noise numbers its blocks with an int, which lasts for this many codewords. */
    private static final long CODEWORDS_PER_SOURCE = (1L << 31) / BlockArray.LANES;

    private final Modulation modulation;
    private final Segmentation segmentation;
    private final RateMatching matching;
    private final long[][] scrambling;
    private final TransportEncoder encoder = new TransportEncoder();
    private final Demapper demapper = new Demapper();
    private final TransportDecoder decoder = new TransportDecoder();
    private final BlockArray symbols;
    private final BlockArray samples;
    private final ChannelState state = new ChannelState(BlockArray.LANES);

    /** The base graph is the standard's for these lengths, or the first where the second cannot hold the bits. */
    public AwgnLink(Modulation modulation, int infoBits, int codedBits) {
        this.modulation = modulation;
        BaseGraph graph = BaseGraph.select(infoBits, (double) infoBits / codedBits);
        segmentation = Segmentation.bare(infoBits, infoBits > graph.maxInfoBits() ? BaseGraph.ONE : graph);
        matching = new RateMatching(modulation.bitsPerSymbol(), codedBits / modulation.bitsPerSymbol(), 1, 0);
        scrambling = new Scrambler().planes(1, matching.bitsPerSymbol(), matching.symbols());
        // The symbols fill the lanes of one tile. The few that pad its last row are ignored.
        int rows = (matching.symbols() + BlockArray.LANES - 1) / BlockArray.LANES;
        symbols = new BlockArray(rows, BlockArray.LANES);
        samples = new BlockArray(rows, BlockArray.LANES);
    }

    public LdpcCode code() {
        return segmentation.code();
    }

    /** Whether codewords fail even without noise, as they do when too few parity bits are sent. */
    public boolean failsWithoutNoise() {
        // A bit that cannot be recovered is still guessed right half of the time.
        return send(100, RandomSource.of(0), 0, 24).blockErrors() > 0;
    }

    /** Sends the codewords numbered from {@code first} on. The bits and noise of each depend only on its number. */
    public Tally send(double esN0Db, RandomSource source, long first, long count) {
        double noise = StrictMath.pow(10, -esN0Db / 10);
        state.fill(1, 0, noise);
        RandomSource noiseSource = source.child("noise");
        Tally tally = Tally.NONE;
        for (long codeword = first; codeword < first + count; codeword++) {
            UniformRandomProvider random = source.child("bits").child(codeword).generator();
            Bits sent = Bits.random(segmentation.payloadBits(), random);
            SymbolKernels.INSTANCE.map(modulation, encoder.encode(segmentation, matching, sent, scrambling), symbols);
            long lap = codeword / CODEWORDS_PER_SOURCE;
            Kernels.gaussian(
                    lap == 0 ? noiseSource : noiseSource.child(lap),
                    codeword % CODEWORDS_PER_SOURCE * BlockArray.LANES,
                    (float) Math.sqrt(noise),
                    samples);
            Kernels.addScaled(1, symbols, samples);
            TransportDecoder.Outcome outcome = decoder.decode(
                    segmentation, matching, demapper.demap(modulation, samples, state), scrambling, null);
            int wrong = sent.distance(outcome.payload());
            tally = tally.plus(new Tally(1, wrong > 0 ? 1 : 0, wrong, outcome.iterations()));
        }
        return tally;
    }
}
