package org.splitlink.phy.coding;

import java.util.Random;

/** One transmission as it arrives, with each coded bit sent as ±1 through real Gaussian noise. For QPSK the SNR is Es/N0. */
record Arrival(Segmentation segmentation, RateMatching matching, float[][] llrs, long[][] scrambling) {
    static Arrival of(Bits payload, BaseGraph graph, int order, int symbols, int version, double snrDb, long seed) {
        Random noise = new Random(seed);
        Segmentation segmentation = Segmentation.of(payload.length(), graph);
        RateMatching matching = new RateMatching(order, symbols, 1, version);
        long[][] scrambling = new Scrambler().planes(77 + version, order, symbols);
        long[][] planes = new TransportEncoder().encode(segmentation, matching, payload, scrambling);
        double snr = Math.pow(10, snrDb / 10);
        float[][] llrs = new float[order][symbols + DecoderKernels.LANES];
        for (int plane = 0; plane < order; plane++) {
            for (int symbol = 0; symbol < symbols; symbol++) {
                int sign = 1 - 2 * Packed.bit(planes[plane], symbol);
                llrs[plane][symbol] = (float) (2 * snr * sign + 2 * Math.sqrt(snr) * noise.nextGaussian());
            }
        }
        return new Arrival(segmentation, matching, llrs, scrambling);
    }

    TransportDecoder.Outcome decodedBy(TransportDecoder decoder, SoftBuffer soft) {
        return decoder.decode(segmentation, matching, llrs, scrambling, soft);
    }
}
