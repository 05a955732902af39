package org.splitlink.phy.coding;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns the LLRs of one transmission into a payload. It holds scratch space, so each thread needs its own. */
public final class TransportDecoder {
    /**
     * The result of one attempt.
     *
     * @param payload the decoder's best guess, also when the CRC failed
     * @param iterations summed over the code blocks
     */
    public record Outcome(boolean passedCrc, Bits payload, int failedCodeBlocks, int iterations) {}

    private final DecoderKernels kernels;
    private final LdpcDecoder ldpc;
    private final float[] buffer = new float[BaseGraph.ONE.columns() * LiftedGraph.MAX_LIFTING];
    private long[] transportBlock = new long[0];

    public TransportDecoder() {
        this(DecoderKernels.INSTANCE);
    }

    TransportDecoder(DecoderKernels kernels) {
        this.kernels = kernels;
        this.ldpc = new LdpcDecoder(kernels);
    }

    /**
     * Decodes each code block that no earlier attempt has decoded.
     *
     * @param llrs in the planes of {@link RateMatching}, still scrambled
     * @param soft earlier attempts, with which this one is combined
     */
    public Outcome decode(
            Segmentation segmentation,
            RateMatching matching,
            float[][] llrs,
            long[][] scrambling,
            @Nullable SoftBuffer soft) {
        transportBlock = Packed.reuse(transportBlock, segmentation.transportBits());
        LdpcCode code = segmentation.code();
        int segment = segmentation.segmentBits();
        int failed = 0;
        int iterations = 0;
        for (int block = 0; block < segmentation.codeBlocks(); block++) {
            Bits known = soft == null ? null : soft.decoded().get(block);
            if (known != null) {
                Packed.copy(known.words(), 0, transportBlock, block * segment, segment);
                continue;
            }
            startFrom(soft == null ? null : soft.llrs().get(block), code.bufferBits());
            matching.forEachRun(
                    segmentation,
                    block,
                    (position, plane, symbol, count) ->
                            kernels.accumulate(llrs[plane], scrambling[plane], symbol, buffer, position, count));
            boolean passed = ldpc.decode(code, buffer, segmentation.codeBlockCrc());
            iterations += ldpc.iterations();
            failed += passed ? 0 : 1;
            Packed.copy(ldpc.decisions(), 0, transportBlock, block * segment, segment);
            if (soft != null && passed) {
                soft.keep(block, Bits.copyOf(ldpc.decisions(), 0, segment));
            } else if (soft != null) {
                soft.keep(block, Arrays.copyOf(buffer, code.bufferBits()));
            }
        }
        boolean passedCrc =
                failed == 0 && segmentation.transportCrc().passes(transportBlock, segmentation.transportBits());
        if (soft != null && failed == 0 && !passedCrc) {
            // Some code block passed its own check by chance, and there is no telling which.
            soft.clear();
        }
        return new Outcome(passedCrc, Bits.copyOf(transportBlock, 0, segmentation.payloadBits()), failed, iterations);
    }

    private void startFrom(float @Nullable [] earlier, int length) {
        if (earlier == null) {
            Arrays.fill(buffer, 0, length, 0);
        } else {
            System.arraycopy(earlier, 0, buffer, 0, length);
        }
    }
}
