package org.splitlink.design.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.Gains;
import org.splitlink.channel.SitePrecoders;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Setup;

/**
 * Every beam's gain at every user in a sample of blocks, for a share of 1. A stream of one beam keeps only the gain's
 * power. One of several beams, whose amplitudes add, keeps both parts.
 */
public final class BeamGains {
    /** Blocks in one array. Loops over whole arrays are the ones that the compiler vectorises. */
    private static final int CHUNK = 256;

    /** A large network gets fewer blocks than its scheme asks for, so that their gains fit in this. */
    private static final long MOST_BYTES = 96L << 20;

    private static final int FEWEST_BLOCKS = 128;

    /**
     * Consecutive blocks. The arrays go by user and beam, and are null where the gain is 0.
     *
     * @param values the power, or the real part if there is an imaginary one
     * @param distortion the power that the antennas' flaws add
     */
    record Chunk(
            int blocks,
            float[][] @Nullable [] values,
            float[][] @Nullable [] imaginary,
            float[][] @Nullable [] distortion) {}

    private final SinrModel model;
    private final List<Chunk> chunks = new ArrayList<>();

    /** All zero, until they are {@linkplain #set set}. */
    public BeamGains(SinrModel model, int blocks) {
        this.model = model;
        int users = model.layout().users();
        int beams = model.beams().size();
        for (int first = 0; first < blocks; first += CHUNK) {
            chunks.add(new Chunk(
                    Math.min(CHUNK, blocks - first),
                    new float[users][beams][],
                    new float[users][beams][],
                    new float[users][beams][]));
        }
    }

    /** How many blocks an allocation is fitted on. */
    public static int blocksFor(Setup setup) {
        long affordable = Math.max(FEWEST_BLOCKS, MOST_BYTES / bytesPerBlock(setup));
        return (int) Math.min(setup.scheme().momentBlocks(), affordable);
    }

    public static long bytesPerBlock(Setup setup) {
        StreamLayout layout = setup.layout();
        int[] heard = new int[setup.sites().size()];
        Arrays.setAll(heard, site -> setup.network().heardBy(site).size());
        long floats = 1;
        int distortion = setup.hardware().bsTx() < 1 ? 1 : 0;
        if (setup.precodesCentrally()) {
            floats += (1L + distortion) * layout.size() * layout.users();
        } else {
            for (Beam beam : Beam.of(layout)) {
                long parts = layout.stream(beam.stream()).sites().size() > 1 ? 2 : 1;
                floats += (parts + distortion) * heard[beam.site()];
            }
        }
        return floats * Float.BYTES;
    }

    /** Takes the gains of one beam of each of some streams. Their blocks must not cross a multiple of 256. */
    public void set(int firstBlock, Gains gains, IntUnaryOperator beamOfStream) {
        for (int stream : gains.streams().toArray()) {
            int beam = beamOfStream.applyAsInt(stream);
            for (int user = 0; user < gains.users(); user++) {
                set(user, beam, firstBlock, gains.at(user, stream));
            }
        }
    }

    /** Adds what one site's antennas distort, as {@link DownlinkDistortion#ofBeams} gives it. */
    public void addDistortion(int firstBlock, SitePrecoders sent, BlockArray each, IntUnaryOperator beamOfStream) {
        Chunk chunk = chunks.get(firstBlock / CHUNK);
        int at = firstBlock % CHUNK;
        int count = sent.streams().size();
        for (int row = 0; row < each.rows(); row++) {
            int beam = beamOfStream.applyAsInt(sent.streams().get(row % count));
            for (int block = 0; block < Math.min(each.blocks(), chunk.blocks - at); block++) {
                float power = (float) sent.powers()[row % count] * each.real(row, block);
                if (power > 0) {
                    row(chunk.distortion[row / count], beam, chunk)[at + block] += power;
                }
            }
        }
    }

    private void set(int user, int beam, int firstBlock, BlockArray gain) {
        Chunk chunk = chunks.get(firstBlock / CHUNK);
        boolean joint = model.isJoint(model.beams().get(beam).stream());
        int at = firstBlock % CHUNK;
        for (int block = 0; block < Math.min(gain.blocks(), chunk.blocks - at); block++) {
            float real = gain.real(0, block);
            float imaginary = gain.imaginary(0, block);
            if (real != 0 || imaginary != 0) {
                row(chunk.values[user], beam, chunk)[at + block] = joint ? real : real * real + imaginary * imaginary;
                if (joint) {
                    row(chunk.imaginary[user], beam, chunk)[at + block] = imaginary;
                }
            }
        }
    }

    private static float[] row(float[] @Nullable [] byBeam, int beam, Chunk chunk) {
        if (byBeam[beam] == null) {
            byBeam[beam] = new float[chunk.blocks];
        }
        return byBeam[beam];
    }

    SinrModel model() {
        return model;
    }

    List<Chunk> chunks() {
        return chunks;
    }
}
